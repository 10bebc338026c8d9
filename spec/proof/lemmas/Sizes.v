(** The matrix of a word has a column for each x and a row for each peak, and
    its digraph has as many vertices and cycles. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Algorithms Stacks Digraphs.
Import ListNotations.

Lemma count_x_slope n w : count x (repeat x n ++ w) = n + count x w.
Proof. induction n; simpl; auto. Qed.

Lemma count_x_descent n w : count x (repeat D n ++ w) = count x w.
Proof. induction n; simpl; auto. Qed.

Lemma peaks_slope n w : peak_count (repeat x (S n) ++ w) = peak_count (x :: w).
Proof. induction n; auto. Qed.

Lemma peaks_descent n w : peak_count (x :: repeat D (S n) ++ w) = S (peak_count w).
Proof. induction n; auto. Qed.

Lemma grows_sizes {r rs w K} : grows r rs w K -> 0 < weight r ->
  K = length r + count x w /\ peak_count (x :: w) = S (length rs).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros L.
  - rewrite <- (app_nil_r (repeat _ _)), count_x_descent.
    destruct (weight r); [lia | now rewrite peaks_descent].
  - rewrite count_x_descent, count_x_slope, peaks_descent, peaks_slope, length_cut.
    rewrite weight_next_row, length_next_row in IH. cbn [length]. lia.
Qed.

Lemma corresponds_sizes {w rows K} :
  corresponds w rows K -> semilength w = K /\ peak_count w = length rows.
Proof.
  intros [h rs w' K' H%grows_sizes]; [|simpl; lia]. unfold semilength.
  rewrite count_x_slope, peaks_slope. rewrite repeat_length in H. cbn [length]. lia.
Qed.

Lemma get_matrix_shape w : dyck_word w -> W3 w ->
  width (get_matrix w) = semilength w /\ height (get_matrix w) = peak_count w.
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H), (corresponds_width K H) by lia.
  unfold height. rewrite map_length. now destruct (corresponds_sizes H).
Qed.

Lemma cycle_digraph_vertices M :
  dyck_matrix M -> M3 M -> vertices (cycle_digraph M) = seq 1 (width M).
Proof.
  intros HM H3. destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->).
  rewrite cycle_digraph_widen, (corresponds_width K H) by lia.
  exact (stacked_vertices (corresponds_stacked H) (seq_NoDup _ _)).
Qed.
