(** Section 2: the digraphs of Dyck matrices. [M2_indices] is in StepDefinitions.v. *)

From Coq Require Import List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions DigraphDefinitions StepDefinitions.
From DyckMatrix Require Columns Degrees Digraphs Exactness.
Import ListNotations.

(** * From a matrix to its digraph *)

(** [row-holds-a-one]: by M1 and the indices of M2 alone. *)
Theorem row_holds_a_one :
  forall M, matrix_well_formed M -> M1 M -> M2_indices M ->
    forall i, 1 <= i <= height M -> exists j, entry M i j = true.
Proof. exact Columns.rows_hold_ones. Qed.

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

(** [digraphs-meet-e1-e2]: and E3 too. *)
Theorem cycle_digraph_meets_conditions :
  forall M, dyck_matrix M ->
    let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G.
Proof. exact Digraphs.cycle_digraph_valid. Qed.

(** * The characterisation *)

(** The audit's test says what the characterisation does. *)
Theorem one_matrix_can_serve :
  forall G, has_dyck_matrix G <-> of_a_dyck_matrix G.
Proof. exact Exactness.has_matrix_iff. Qed.

(** [digraph-characterisation]: vertex 1 leaves and returns. *)
Theorem digraph_characterisation_refuted :
  ~ (forall G, digraph_well_formed G -> E1 G -> E2 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1; 2]; [3]; [1; 4]]. Qed.

(** [digraph-characterisation.amended]: under any names, and with no appeal to M3. *)
Theorem digraph_characterisation_amended :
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
