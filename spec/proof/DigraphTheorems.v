(** Section 2: the digraphs of Dyck matrices. [M2_indices] is in StepDefinitions.v. *)

From Coq Require Import List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions StepDefinitions.
From DyckMatrix Require Import ArgumentTheorems StepTheorems.
From DyckMatrix Require Degrees Digraphs Exactness Names.
Import ListNotations.

(** * From a matrix to its digraph *)

(** [row-holds-a-one]: by M1 and the indices of M2 alone. *)
Theorem row_holds_a_one :
  forall M, matrix_well_formed M -> M1 M -> M2_indices M ->
    forall i, 1 <= i <= height M -> exists j, entry M i j = true.
Proof. exact row_holds_a_one_follows. Qed.

(** [digraphs-are-eulerian]: both degrees of a vertex are the number of 1's in its column. *)
Theorem digraphs_are_eulerian :
  forall M, dyck_matrix M ->
    let G := cycle_digraph M in
    digraph_well_formed G /\
    forall v, in_degree G v = column_sum M v /\ out_degree G v = column_sum M v.
Proof. exact Degrees.degrees_are_sums. Qed.

(** [vertex-count]: n cycles, and k vertices that lie on them. *)
Theorem vertex_count :
  forall M, dyck_matrix M -> M3 M ->
    length (cycle_digraph M) = height M /\ length (vertices (cycle_digraph M)) = width M.
Proof. exact Degrees.digraph_shape. Qed.

(** [first-appearance]: the vertices first appear in the order 1, 2, ... *)
Theorem first_appearance :
  forall M, dyck_matrix M -> let V := vertices (cycle_digraph M) in V = seq 1 (length V).
Proof. exact Degrees.vertices_in_order. Qed.

(** [stacks-meet-conditions] *)
Theorem stacks_meet_conditions :
  forall M, matrix_well_formed M -> stack_rows M ->
    let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G.
Proof. exact stacks_meet_conditions_follows. Qed.

(** [digraphs-meet-e1-e2] *)
Theorem cycle_digraph_meets_conditions :
  forall M, dyck_matrix M ->
    let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G.
Proof. exact (digraphs_meet_e1_e2_follows rows_are_stacks stacks_meet_conditions). Qed.

(** * The characterisation *)

(** The audit's test says what the characterisation does. *)
Theorem one_matrix_can_serve :
  forall G, has_dyck_matrix G <-> of_a_dyck_matrix G.
Proof. exact Exactness.has_matrix_iff. Qed.

(** [digraph-characterisation]: vertex 1 leaves and returns. *)
Theorem digraph_characterisation_refuted :
  ~ (forall G, digraph_well_formed G -> E1 G -> E2 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1; 2]; [3]; [1; 4]]. Qed.

(** [conditions-give-stacks] *)
Theorem conditions_give_stacks :
  forall G, digraph_well_formed G -> E2 G -> E1 G -> E3 G -> stack_cycles G.
Proof. exact conditions_give_stacks_follows. Qed.

(** [stacks-give-matrix] *)
Theorem stacks_give_matrix :
  forall G, digraph_well_formed G -> stack_cycles G -> of_a_dyck_matrix G.
Proof. exact stacks_give_matrix_follows. Qed.

(** [digraph-characterisation.amended]: under any names, and with no appeal to M3. *)
Theorem digraph_characterisation_amended :
  forall G, digraph_well_formed G -> E1 G -> E2 G -> (of_a_dyck_matrix G <-> E3 G).
Proof.
  exact (digraph_characterisation_amended_follows rows_are_stacks stacks_meet_conditions
    conditions_give_stacks stacks_give_matrix).
Qed.

(** The paper's "if and only if", amended, in one statement. *)
Theorem digraphs_of_dyck_matrices :
  forall G, digraph_well_formed G -> (of_a_dyck_matrix G <-> E1 G /\ E2 G /\ E3 G).
Proof. exact Exactness.of_matrix_iff. Qed.

(** The matrix can be taken to meet M3, and the names to be those of first appearance. *)
Theorem digraphs_of_the_bijection :
  forall G, digraph_well_formed G ->
    (E1 G /\ E2 G /\ E3 G <->
     exists M, dyck_matrix M /\ M3 M /\ cycle_digraph M = renumber G).
Proof. exact Digraphs.characterisation. Qed.

(** * The two maps are inverse *)

(** [cycle-matrix-inverts] *)
Theorem digraph_round_trip :
  forall M, dyck_matrix M -> M3 M -> cycle_matrix (cycle_digraph M) = M.
Proof. exact Digraphs.matrix_returns_from_digraph. Qed.

(** [cycle-digraph-inverts] *)
Theorem cycle_matrix_yields_dyck_matrix :
  forall G, digraph_well_formed G -> E1 G -> E2 G -> E3 G ->
    dyck_matrix (cycle_matrix G) /\ M3 (cycle_matrix G) /\
    cycle_digraph (cycle_matrix G) = renumber G.
Proof. exact Digraphs.cycle_matrix_valid. Qed.

(** * The names of the vertices *)

(** [names-do-not-matter]: no condition, and neither map from digraphs, notices a renaming. *)
Theorem names_do_not_matter :
  forall G f, injective_on G f ->
    let H := rename f G in
    (E1 H <-> E1 G) /\ (E2 H <-> E2 G) /\ (E3 H <-> E3 G) /\
    cycle_matrix H = cycle_matrix G /\ stack_word H = stack_word G.
Proof. exact Names.names_are_irrelevant. Qed.
