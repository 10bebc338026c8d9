(** The leaves of the repaired argument, proved of the model. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import ArgumentDefinitions Words Algorithms Digraphs Rows Scans Loop.
From DyckMatrix Require Import Printed Runs Rules.
Import ListNotations.

Lemma model_obeys w : dyck_word w -> W3 w ->
  obeys_R1 w (word_digraph w) /\ obeys_R2 w (word_digraph w).
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & H). unfold word_digraph.
  rewrite (corresponds_get_matrix H), cycle_digraph_widen. exact (grown_obeys H).
Qed.

Lemma model_R1 : Step.rule_r1 model.
Proof. intros w Hw N. now apply model_obeys. Qed.

Lemma model_R2 : Step.rule_r2 model.
Proof. intros w Hw N. now apply model_obeys. Qed.

Lemma model_lengths : Step.rows_of_one_length model.
Proof. intros w Hw N. simpl. rewrite <- printed_is_model by exact N. now apply listing_lengths. Qed.

Lemma pairwise_indices {B} (g : row -> row -> B) M : forall r,
  map (fun i => g (nth i (r :: M) []) (nth i M [])) (seq 0 (length M)) = pairwise g (r :: M).
Proof.
  induction M as [|r' M IH]; intros r; [reflexivity|].
  rewrite pairwise_cons, <- IH. cbn [length seq map]. now rewrite <- seq_shift, map_map.
Qed.

Lemma model_windows : Step.window_rule model.
Proof.
  intros M WF. split; [|apply flat_map_concat_map]. rewrite scans_scan by exact WF.
  unfold padded. rewrite <- pairwise_indices, app_length. simpl scanned. unfold written_scans.
  rewrite <- (seq_shift (height M + 1)), map_map. apply map_ext. intros i.
  now rewrite Nat.sub_succ, Nat.sub_0_r.
Qed.

Lemma leaves_fix_matrix f : Step.rule_r1 f -> Step.rule_r2 f -> Step.rows_of_one_length f ->
  forall w, dyck_word w -> W3 w -> to_matrix f w = get_matrix w.
Proof.
  intros H1 H2 Lengths w Hw N. destruct (model_obeys w Hw N).
  apply (ones_fix_rows (count x w)); [now apply Lengths | now apply model_lengths |].
  apply (rules_fix_cycles Hw N); auto.
Qed.

Lemma leaf_fixes_word f : Step.window_rule f ->
  forall M, matrix_well_formed M -> to_word f M = get_dyck_word M.
Proof.
  intros H M WF. destruct (H M WF) as [Scans ->], (model_windows M WF) as [Scans' E].
  rewrite Scans, <- Scans'. now symmetry.
Qed.
