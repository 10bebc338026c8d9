(** Theorem 2.2 and Claim 1, with the amendments W3 and M3. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics Growth Words Matrices Algorithms.
Import ListNotations.

(** * The two maps are inverse *)

Lemma get_matrix_valid w :
  dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ M3 (get_matrix w).
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H). exact (corresponds_amended_matrix H).
Qed.

Lemma get_dyck_word_valid M :
  dyck_matrix M -> dyck_word (get_dyck_word M) /\ W3 (get_dyck_word M).
Proof.
  intros HM. destruct (dyck_matrix_corresponds HM) as (w & rows & K & k & H & L & ->).
  rewrite (corresponds_get_dyck_word k H L). exact (corresponds_dyck_word H).
Qed.

Lemma word_returns w :
  dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w.
Proof.
  intros Hw N. split; [now apply get_matrix_valid|].
  destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H). now apply (corresponds_get_dyck_word K H).
Qed.

Lemma matrix_returns M : dyck_matrix M -> M3 M -> get_matrix (get_dyck_word M) = M.
Proof.
  intros HM H3. destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->).
  rewrite (corresponds_get_dyck_word K H) by lia. exact (corresponds_get_matrix H).
Qed.

Lemma matrix_determines_word w w' :
  dyck_word w -> W3 w -> dyck_word w' -> W3 w' -> get_matrix w = get_matrix w' -> w = w'.
Proof.
  intros Hw N Hw' N' E. destruct (word_returns w Hw N), (word_returns w' Hw' N'). congruence.
Qed.

(** * Columns *)

Lemma column_cons r M j : column (r :: M) j = bit r j :: column M j.
Proof. reflexivity. Qed.

(** A column that some row has reached holds 1's and then 0's below that row;
    a 0 in that row is followed by 0's alone. *)
Lemma old_column {r rs w K} j : grows r rs w K -> j <= length r ->
  exists q s, column rs j = repeat true q ++ repeat false s /\ (bit r j = false -> q = 0).
Proof.
  induction 1 as [|p t u rs w K _ IH]; intros L; [now exists 0, 0|].
  rewrite length_cut in L. destruct IH as (q & s & E & Z); [rewrite length_next_row; lia|].
  rewrite column_cons, E. destruct (bit (next_row p t u) j) eqn:B.
  - exists (S q), s. split; [reflexivity|]. revert B. rewrite bit_next_row. by_cases. congruence.
  - rewrite Z by reflexivity. now exists 0, (S s).
Qed.

Lemma new_column {r rs w K} j : grows r rs w K -> length r < j <= K \/ bit r j = true ->
  exists n q s, column (r :: rs) j = repeat false n ++ repeat true (S q) ++ repeat false s.
Proof.
  intros H. induction H as [r|p t u rs w K H IH]; intros [L|B]; [lia| | |].
  - exists 0, 0, 0. now rewrite column_cons, B.
  - destruct IH as (n & q & s & E).
    { rewrite bit_next_row, length_next_row. rewrite length_cut in L. by_cases; auto. }
    exists (S n), q, s. now rewrite column_cons, E, bit_beyond.
  - destruct (old_column j (grows_valley _ _ _ _ _ _ H)) as (q & s & E & _);
      [now apply bit_range|].
    exists 0, q, s. now rewrite column_cons, E, B.
Qed.

Lemma columns_have_one_run M : dyck_matrix M -> M3 M -> column_claim M.
Proof.
  intros HM H3. destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->).
  unfold column_claim, padded. rewrite (corresponds_width K H) by lia. intros j Hj.
  destruct H as [h rs w K H]. destruct (new_column j H) as (n & q & s & E).
  { rewrite bit_run, repeat_length. by_cases; auto. }
  exists (S n), (S q), (s + 1). split; [lia|]. rewrite column_cons. unfold column in *.
  rewrite map_app, map_map, (map_ext _ _ (fun r => bit_widen K r j)), E.
  cbn [map]. now rewrite bit_zeros, repeat_app, <- !app_assoc.
Qed.
