(** getMatrix as printed: it agrees with the model, and what its variables hold. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Algorithms Digraphs Rows Shapes.
Import ListNotations.

(** * The loop with its test first *)

Fixpoint moments (prec : bool) (s : word) (n X D' k : nat) (prev : letter) : list variables :=
  match s, D' <=? X with
  | next :: rest, true =>
      match next, prev with
      | D, _ => moments prec rest (n + 1) X (D' + 1) k D
      | x, x => moments prec rest (n + 1) (X + 1) D' k x
      | x, D => Values (n + 1) X D' k D ::
                moments prec rest (n + 1) (X - D' + 1) 0 (X - D') (if prec then D else x)
      end
  | _, _ => [Values n X D' k prev]
  end.

Lemma loop_moments prec s : s <> [] -> forall n X D' k prev,
  moments prec s n X D' k prev =
  if D' <=? X then loop false prec s (Values n X D' k prev) else [Values n X D' k prev].
Proof.
  induction s as [|l s IH]; [easy|]. intros _ n X D' k prev. cbn [moments].
  destruct (D' <=? X); [|easy]. destruct s as [|l' s]; [now destruct l, prev|].
  rewrite !IH by easy. destruct l, prev; cbn [loop turn hd line_9 var_D var_X];
    now rewrite xorb_false_l.
Qed.

Lemma loop_start prec w : W3 w -> loop false prec w start = moments prec w 0 0 0 0 x.
Proof. intros N. now rewrite loop_moments. Qed.

(** * The rows *)

Definition rectangle (m : nat) (M : matrix) :=
  Forall (fun r => length r = m) M /\ length (last M []) = m.

Lemma rectangle_nil : rectangle 0 [].
Proof. now split. Qed.

Lemma length_new_row X k M : length (new_row X k M) = length (last M []) + (X - k).
Proof. unfold new_row, R2. now rewrite app_length, length_R1, repeat_length. Qed.

Lemma write_rectangle {m M} v :
  rectangle m M -> rectangle (m + (var_X v - var_k v)) (write_row M v).
Proof.
  intros [H <-]. unfold rectangle, write_row. rewrite last_last, Forall_app, Forall_map.
  repeat split; auto using length_new_row. revert H. apply Forall_impl. intros r <-.
  now rewrite app_length, repeat_length.
Qed.

Lemma write_adds {m M} v :
  rectangle m M -> add_row (new_row (var_X v) (var_k v) M) M = write_row M v.
Proof.
  intros [H <-]. unfold add_row, write_row. f_equal. apply map_ext_Forall. revert H.
  apply Forall_impl. intros r L. unfold widen. rewrite length_new_row. do 2 f_equal. lia.
Qed.

Lemma moments_read s : forall n X D' k prev m M, rectangle m M ->
  fold_left write_row (moments false s n X D' k prev) M = read_word s X D' k prev M.
Proof.
  induction s as [|l s IH]; intros n X D' k prev m M R; cbn [moments read_word];
    rewrite (write_adds (Values n X D' k prev) R : add_row (new_row X k M) M = _); [easy|].
  destruct (D' <=? X), l, prev; eauto. exact (IH _ _ _ _ _ _ _ (write_rectangle _ R)).
Qed.

Lemma printed_is_model w : W3 w -> printed_matrix w = get_matrix w.
Proof.
  intros N. unfold printed_matrix, listing. rewrite loop_start by exact N.
  exact (moments_read _ _ _ _ _ _ _ _ rectangle_nil).
Qed.

(** * The guard *)

Lemma moments_end s : forall n X D' k prev, exists before v,
  moments false s n X D' k prev = before ++ [v] /\
  (var_X v = var_D v <-> D' <= X /\ closes (X - D') s).
Proof.
  induction s as [|l s IH]; intros n X D' k prev; cbn [moments].
  { eexists [], _. split; [reflexivity | simpl; lia]. }
  destruct (Nat.leb_spec D' X); [|eexists [], _; split; [reflexivity | simpl; lia]].
  destruct l; [destruct prev|]; edestruct IH as (before & v & -> & E);
    eexists _, v; (split; [rewrite ?app_comm_cons; reflexivity|]); rewrite E; cbn [closes].
  - replace (X + 1 - D') with (S (X - D')) by lia. intuition lia.
  - replace (X - D' + 1 - 0) with (S (X - D')) by lia. intuition lia.
  - rewrite Nat.sub_add_distr. intuition lia.
Qed.

Lemma guard_is_exact w : W3 w -> (~ dips w /\ ~ unfinished w <-> dyck_word w).
Proof.
  intros N. unfold dips, unfinished, final_values, row_values. rewrite loop_start by exact N.
  destruct (moments_end w 0 0 0 0 x) as (before & v & -> & E). rewrite last_last, <- closes_dyck.
  transitivity (var_X v = var_D v); [lia | rewrite E; intuition].
Qed.

(** * The variables *)

Lemma moments_slope u w k : forall n X,
  moments false (repeat x u ++ w) n X 0 k x = moments false w (n + u) (X + u) 0 k x.
Proof. induction u; intros n X; simpl; [|rewrite IHu]; f_equal; lia. Qed.

Lemma moments_descent d w X k : forall n D' prev, D' + S d <= X ->
  moments false (repeat D (S d) ++ w) n X D' k prev = moments false w (n + S d) X (D' + S d) k D.
Proof.
  induction d as [|d IH]; intros n D' prev L; cbn [repeat app moments] in *;
    rewrite leb_correct by lia; [easy|].
  rewrite (IH (n + 1) (D' + 1) D) by lia. f_equal; lia.
Qed.

Lemma grows_moments {r rs w K} : grows r rs w K -> ends_in_one r -> forall n k,
  let L := moments false w n (weight r) 0 k x in
  let G := map ones (r :: rs) in
  map letters_read L = map S (factors D x n (x :: w)) ++ [n + length w] /\
  map var_X L = map weight (r :: rs) /\ map var_D L = dropped_counts G /\
  map var_k L = k :: shared_counts G /\ Forall (fun v => var_D v <= var_X v) L.
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E n k; cbv zeta in *.
  - destruct (final_descent r E) as (d & Ed & ->). cbn [map].
    rewrite moments_descent, factors_turn, dropped_last by (easy || lia).
    rewrite app_length, repeat_length, Nat.add_0_r, Ed.
    repeat constructor.
  - rewrite moments_descent, !factors_turn by (easy || rewrite weight_cut; lia).
    rewrite !app_length, !repeat_length. cbn [repeat app moments same_letter andb].
    rewrite leb_correct, moments_slope by (rewrite weight_cut; lia).
    replace (weight (p ++ true :: t) - _) with (weight p) by (rewrite weight_cut; lia).
    rewrite <- !(Nat.add_assoc _ 1 u). change (1 + u) with (S u). rewrite <- (weight_next_row p t).
    cbn [map] in *. rewrite dropped_cons, shared_cons, valley_dropped, valley_shared.
    edestruct (IH (next_row_ends p t u)) as (-> & -> & -> & -> & F).
    repeat split; [cbn [letters_read app]; repeat (lia || f_equal) | constructor; [|exact F]].
    simpl. rewrite weight_cut. lia.
Qed.

Lemma word_moments : forall w, dyck_word w -> W3 w ->
  let L := moments false w 0 0 0 0 x in
  let G := word_digraph w in
  map letters_read L = map S (valleys w) ++ [length w] /\
  map var_X L = map (@length _) G /\ map var_D L = dropped_counts G /\
  map var_k L = 0 :: shared_counts G /\ Forall (fun v => var_D v <= var_X v) L.
Proof.
  intros w Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & Hc).
  unfold word_digraph, valleys.
  rewrite (corresponds_get_matrix Hc), cycle_digraph_widen. destruct Hc as [h rs w K H].
  pose proof (grows_moments H (first_row_ends h) (S h) 0) as L. rewrite weight_repeat in L.
  cbv zeta.
  rewrite moments_slope, factors_run, app_length, repeat_length by easy.
  now rewrite map_map, (map_ext _ _ length_ones).
Qed.

Section Word.
  Variable w : word.
  Hypotheses (Hw : dyck_word w) (N : W3 w).

  Lemma rows_at_valleys : map letters_read (row_values w) = map S (valleys w) ++ [length w].
  Proof. unfold row_values. rewrite loop_start by exact N. now apply word_moments. Qed.

  Lemma values_at_rows :
    map var_X (row_values w) = peak_heights w /\ map var_D (row_values w) = descents w /\
    map var_k (row_values w) = 0 :: shared_counts (word_digraph w).
  Proof.
    unfold row_values. destruct (word_heights w Hw N) as [<- _], (word_moments w Hw N).
    rewrite loop_start, <- word_descents by assumption. tauto.
  Qed.
End Word.
