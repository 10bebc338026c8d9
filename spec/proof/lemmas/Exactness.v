(** No weaker amendment will do, and two clauses of M2 can be spared. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions ListingDefinitions.
From DyckMatrix Require Import StepDefinitions ConditionDefinitions.
From DyckMatrix Require Import Bijection Cycles Digraphs Canonical Shapes Clauses Degrees Loop.
Import ListNotations.

(** * Words and matrices *)

Lemma W3_exact w : dyck_word w -> (dyck_matrix (printed_matrix w) /\ word_comes_back w <-> W3 w).
Proof.
  intros Hw. split; [now intros [_ E] ->|]. intros N. unfold word_comes_back.
  rewrite printed_is_model by exact N. now apply word_returns.
Qed.

Lemma M3_exact M : dyck_matrix M -> (get_matrix (get_dyck_word M) = M <-> M3 M).
Proof.
  intros HM. split; [|now apply matrix_returns]. intros <-.
  apply get_matrix_valid; now apply get_dyck_word_valid.
Qed.

Lemma four_clauses_suffice clauses : incl [b_lt_c; M2_1; M2_2; M2_3] clauses ->
  forall M, matrix_well_formed M -> M1 M -> M3 M -> meeting clauses M -> matrix_comes_back M.
Proof.
  intros Inc M WF H1 H3 H2%(meets_follow _ _ Inc)%(M2_follow _ WF).
  assert (dyck_matrix M) as HM by easy. unfold matrix_comes_back.
  rewrite printed_is_model by now apply get_dyck_word_valid. now apply matrix_returns.
Qed.

Lemma a_le_b_spared : forall M, matrix_well_formed M -> M1 M -> M3 M ->
  meeting [b_lt_c; M2_1; M2_2; M2_3; M2_4] M -> matrix_comes_back M.
Proof. apply four_clauses_suffice. intros c. simpl. tauto. Qed.

Lemma M2_4_spared : forall M, matrix_well_formed M -> M1 M -> M3 M ->
  meeting [a_le_b; b_lt_c; M2_1; M2_2; M2_3] M -> matrix_comes_back M.
Proof. apply four_clauses_suffice. intros c. simpl. tauto. Qed.

Lemma word_is_determined w : dyck_word w -> W3 w ->
  stack_word (word_digraph w) = w /\
  forall w', dyck_word w' -> W3 w' -> get_matrix w = get_matrix w' -> w = w'.
Proof. auto using word_moves, matrix_determines_word. Qed.

(** * Digraphs *)

Lemma of_matrix_amended G : of_a_dyck_matrix G -> amended G.
Proof.
  intros (M & HM & f & Injective & E). apply (renumbered_valid G M HM).
  rewrite <- (renumber_rename f G Injective), <- E. symmetry.
  exact (renumber_fixed _ _ (vertices_in_order M HM)).
Qed.

Lemma renames_to_renumber G : renames_to G (renumber G).
Proof. eexists. split; [apply position_injective | reflexivity]. Qed.

Lemma has_matrix_iff G : has_dyck_matrix G <-> of_a_dyck_matrix G.
Proof.
  split.
  - intros [HM E]. exists (cycle_matrix G). rewrite E. auto using renames_to_renumber.
  - intros (WF & H1 & H2 & H3)%of_matrix_amended. split; now apply cycle_matrix_valid.
Qed.

Lemma of_matrix_iff G : digraph_well_formed G -> (of_a_dyck_matrix G <-> E1 G /\ E2 G /\ E3 G).
Proof.
  intros WF. split; [now intros []%of_matrix_amended|]. intros (H1 & H2 & H3).
  apply has_matrix_iff. split; now apply cycle_matrix_valid.
Qed.

Lemma E3_exact G : digraph_well_formed G -> E1 G -> E2 G ->
  (of_a_word G <-> E3 G) /\
  (has_dyck_matrix G /\ get_matrix (get_dyck_word (cycle_matrix G)) = cycle_matrix G <-> E3 G).
Proof.
  intros WF H1 H2. split; split.
  - intros (w & Hw & N & H). apply of_matrix_amended. exists (get_matrix w).
    split; [now apply get_matrix_valid | exact H].
  - intros (HM & H3 & E)%(cycle_matrix_valid G WF H1 H2). exists (get_dyck_word (cycle_matrix G)).
    unfold word_digraph. rewrite matrix_returns, E by assumption.
    destruct (get_dyck_word_valid _ HM). auto using renames_to_renumber.
  - now intros [(_ & _ & _ & H3)%has_matrix_iff%of_matrix_amended _].
  - intros (HM & H3 & E)%(cycle_matrix_valid G WF H1 H2). now split; [|apply matrix_returns].
Qed.
