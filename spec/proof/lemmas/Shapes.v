(** The slopes, descents, peaks and valleys of a word, read off its cycles. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Algorithms Digraphs Rows.
Import ListNotations.

(** * One run at a time *)

Lemma count_app l u v : count l (u ++ v) = count l u + count l v.
Proof. induction u as [|[] u IH]; destruct l; simpl in *; congruence. Qed.

Lemma count_repeat l l' n : count l (repeat l' n) = if same_letter l l' then n else 0.
Proof. induction n; destruct l, l'; simpl in *; congruence. Qed.

Ltac counts := rewrite ?count_app, ?count_repeat; cbn [same_letter].

Lemma runs_same l n w : forall m, runs l m (repeat l n ++ w) = runs l (m + n) w.
Proof. induction n; intros m; [|destruct l]; simpl; rewrite ?IHn; f_equal; lia. Qed.

Lemma runs_other l l' m n w : l' <> l ->
  runs l m (repeat l' (S n) ++ w) = (if m =? 0 then [] else [m]) ++ runs l 0 w.
Proof. intros N. destruct l, l'; try easy; simpl; f_equal; now induction n. Qed.

Lemma factors_run a b l n w : a <> b -> forall i,
  factors a b i (repeat l (S n) ++ w) = factors a b (i + n) (l :: w).
Proof.
  intros N. induction n as [|n IH]; intros i; [now rewrite Nat.add_0_r|].
  rewrite Nat.add_succ_r, <- Nat.add_succ_l, <- IH. now destruct a, b, l.
Qed.

Lemma factors_turn a b l l' n w i : a <> b ->
  factors a b i (l :: repeat l' (S n) ++ w) =
  (if same_letter l a && same_letter l' b then [i] else []) ++ factors a b (i + S n) (l' :: w).
Proof. intros N. now rewrite Nat.add_succ_r, <- Nat.add_succ_l, <- factors_run. Qed.

Lemma level_prefix u v i : i = length u -> level (u ++ v) i = count x u - count D u.
Proof. intros ->. unfold level. now rewrite firstn_prefix. Qed.

Lemma ends_weight r : ends_in_one r -> exists d, weight r = S d.
Proof. intros H%In_ones. rewrite <- length_ones. destruct (ones r); [easy | simpl; eauto]. Qed.

Lemma final_descent r : ends_in_one r ->
  exists d, weight r = S d /\ repeat D (weight r) = repeat D (S d) ++ [].
Proof. intros [d ->]%ends_weight. exists d. now rewrite app_nil_r. Qed.

(** * From a peak on *)

Definition gained (c c' : cycle) := length (except c' c).

Lemma grows_slopes {r rs w K} : grows r rs w K -> ends_in_one r -> forall n,
  runs x (S n) w = S n :: pairwise gained (map ones (r :: rs)).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E n.
  - destruct (final_descent r E) as (d & _ & ->). now rewrite runs_other.
  - rewrite runs_other, runs_same, Nat.add_0_l, IH by (easy || apply next_row_ends).
    cbn [map]. rewrite pairwise_cons. unfold gained at 2. now rewrite valley_new, seq_length.
Qed.

Lemma dropped_cons c c' G :
  dropped_counts (c :: c' :: G) = length (except c c') :: dropped_counts (c' :: G).
Proof. reflexivity. Qed.

Lemma dropped_last r : dropped_counts [ones r] = [weight r].
Proof. unfold dropped_counts. cbn [app pairwise]. now rewrite except_nil, length_ones. Qed.

Lemma shared_cons c c' G :
  shared_counts (c :: c' :: G) = length (shared c c') :: shared_counts (c' :: G).
Proof. reflexivity. Qed.

Lemma grows_descents {r rs w K} : grows r rs w K -> ends_in_one r ->
  runs D 0 w = dropped_counts (map ones (r :: rs)).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E; cbn [map].
  - rewrite dropped_last. destruct (final_descent r E) as (d & Ed & ->). now rewrite runs_same, Ed.
  - now rewrite runs_same, runs_other, IH, dropped_cons, valley_dropped
      by (easy || apply next_row_ends).
Qed.

(** [past] is the word up to the peak. *)
Lemma grows_heights {r rs w K} : grows r rs w K -> ends_in_one r -> forall past,
  count x past = weight r + count D past ->
  map (level (past ++ w)) (factors x D (length past) (x :: w)) = map weight (r :: rs) /\
  map (level (past ++ w)) (factors D x (length past) (x :: w)) = shared_counts (map ones (r :: rs)).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E past H.
  - destruct (final_descent r E) as (d & _ & ->). rewrite !factors_turn by easy.
    cbn [same_letter andb app factors map]. rewrite level_prefix by easy.
    split; [f_equal; lia | reflexivity].
  - destruct (IH (next_row_ends _ _ _) ((past ++ repeat D (S (weight t))) ++ repeat x (S u)))
      as [Peaks Valleys]; rewrite weight_cut in H; [counts; rewrite weight_next_row; lia|].
    rewrite !app_length, !repeat_length, <- !app_assoc in Peaks, Valleys.
    rewrite !factors_turn by easy. cbn [same_letter andb app map] in *.
    rewrite Peaks, Valleys, shared_cons, valley_shared, weight_cut. split; f_equal.
    + rewrite level_prefix; lia.
    + rewrite app_assoc, level_prefix by now rewrite app_length, repeat_length. counts. lia.
Qed.

Lemma last_vertex r : ends_in_one r -> last (ones r) 0 = length r.
Proof. apply last_one_ends. Qed.

Lemma grows_kept {r rs w K} : grows r rs w K -> ends_in_one r ->
  let G := map ones (r :: rs) in
  pairwise (fun c c' => filter (fun j => j <=? last c 0) c') G =
  map (fun '(k, c) => firstn k c) (combine (shared_counts G) G).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E; [reflexivity|]. cbn [map] in *. cbv zeta in *.
  now rewrite pairwise_cons, IH, shared_cons, last_vertex, valley_kept, valley_shared
    by auto using next_row_ends.
Qed.

Lemma grows_totals {r rs w K} : grows r rs w K ->
  map (fun c => last c 0) (map ones rs) = totals (length r) (pairwise gained (map ones (r :: rs))).
Proof.
  induction 1 as [r|p t u rs w K _ IH]; [reflexivity|]. cbn [map] in *.
  rewrite pairwise_cons, IH, last_vertex by apply next_row_ends. unfold gained at 2.
  now rewrite valley_new, seq_length, length_next_row, length_cut.
Qed.

Lemma grows_moves {r rs w K} : grows r rs w K ->
  concat (pairwise moves (map ones (r :: rs) ++ [[]])) = w.
Proof.
  induction 1 as [r|p t u rs w K _ IH]; cbn [map app] in *; rewrite pairwise_cons, concat_cons.
  - unfold moves, shared. rewrite filter_none, length_ones by easy. simpl.
    now rewrite Nat.sub_0_r, !app_nil_r.
  - rewrite IH, app_assoc. unfold moves.
    rewrite valley_shared, !length_ones, weight_cut, weight_next_row. repeat f_equal; lia.
Qed.

(** * Whole words *)

(** A fact about non-empty Dyck words need only be shown of grown ones. *)
Lemma by_growth (P : word -> matrix -> digraph -> Prop) :
  (forall h rs w K, let r := repeat true (S h) in grows r rs w K -> ends_in_one r ->
     P (repeat x (S h) ++ w) (map (widen K) (r :: rs)) (map ones (r :: rs))) ->
  forall w, dyck_word w -> W3 w -> P w (get_matrix w) (word_digraph w).
Proof.
  intros H w Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & Hc). unfold word_digraph.
  rewrite (corresponds_get_matrix Hc), cycle_digraph_widen. destruct Hc.
  apply H; auto using first_row_ends.
Qed.

Lemma word_descents : forall w, dyck_word w -> W3 w -> dropped_counts (word_digraph w) = descents w.
Proof.
  apply (by_growth (fun w _ G => dropped_counts G = descents w)). intros h rs w K r H E.
  unfold descents. now rewrite runs_other, (grows_descents H E).
Qed.

Lemma word_heights : forall w, dyck_word w -> W3 w ->
  map (@length _) (word_digraph w) = peak_heights w /\
  shared_counts (word_digraph w) = valley_heights w.
Proof.
  apply (by_growth (fun w _ G => map (@length _) G = peak_heights w /\
                                 shared_counts G = valley_heights w)).
  intros h rs w K r H E. destruct (grows_heights H E (repeat x (S h))) as [Peaks <-].
  { counts. unfold r. now rewrite weight_repeat. }
  unfold peak_heights, valley_heights, peaks, valleys.
  rewrite !factors_run, map_map, (map_ext _ _ length_ones), <- Peaks by easy.
  now rewrite repeat_length.
Qed.

Lemma word_moves : forall w, dyck_word w -> W3 w -> stack_word (word_digraph w) = w.
Proof.
  apply (by_growth (fun w _ G => stack_word G = w)). intros h rs w K r H _.
  rewrite <- (grows_moves H). unfold stack_word. cbn [map app]. rewrite pairwise_cons, concat_cons.
  unfold moves at 1, r. now rewrite length_ones, weight_repeat.
Qed.
