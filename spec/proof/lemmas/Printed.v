(** getDyckWord as printed, and the round trip through both listings, with prev or with prec. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions ListingDefinitions.
From DyckMatrix Require Import Basics Words Algorithms Bijection Scans Loop.
Import ListNotations.

(** * From column 1, each entry exists *)

Lemma joined_all {A} (f : A -> option word) g l :
  (forall a, In a l -> f a = Some (g a)) -> joined (map f l) = Some (flat_map g l).
Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

Lemma printed_word_is_model M : matrix_well_formed M -> printed_word 1 M = Some (get_dyck_word M).
Proof.
  intros Lengths%padded_lengths. unfold printed_word, get_dyck_word. rewrite Nat.add_sub.
  apply joined_all. intros i Hi%in_seq. apply joined_all. intros [|j] Hj%in_seq; [lia|].
  rewrite Forall_nth in Lengths. unfold window, look_up.
  rewrite !(nth_error_nth' _ false); [reflexivity | |]; rewrite Lengths; try lia;
    unfold padded, height in *; cbn [length]; rewrite app_length; simpl; lia.
Qed.

(** * The scan of a new row *)

Lemma scan_ext K a b a' b' :
  (forall j, bit a j = bit a' j) -> (forall j, bit b j = bit b' j) -> scan K a b = scan K a' b'.
Proof. intros Ha Hb. apply flat_map_ext. intros j. now rewrite Ha, Hb. Qed.

Lemma scan_from_last K f z M : (forall r j, bit (f r) j = bit r j) ->
  forall r r', (forall j, bit r j = bit r' j) ->
  scan_from K r (map f M ++ [z]) = scan_from K r' M ++ scan K (last (r' :: M) []) z.
Proof.
  intros F. induction M as [|a M IH]; intros r r' H; cbn [map app scan_from].
  - rewrite app_nil_r. now apply scan_ext.
  - now rewrite (IH _ a), (scan_ext K r (f a) r' a), app_assoc by auto.
Qed.

Lemma last_after_nil (M : matrix) : last ([] :: M) [] = last M [].
Proof. now destruct M. Qed.

Lemma windows_R1 q q' r : forall k,
  windows (r ++ q) (R1 k r ++ q') = repeat D (weight r - k) ++ windows q q'.
Proof. induction r as [|[] r IH]; intros [|k]; simpl; now rewrite ?IH, ?Nat.sub_0_r. Qed.

Lemma weight_new_row X k M : k <= X -> k <= weight (last M []) -> weight (new_row X k M) = X.
Proof.
  unfold new_row, R2. rewrite weight_app, weight_repeat. intros L H.
  replace (weight (R1 _ _)) with k; [lia|]. clear L. revert k H.
  induction (last M []) as [|[] r IH]; intros [|k]; simpl; auto with arith.
Qed.

Lemma scan_write {m M} K v : rectangle m M -> m + (var_X v - var_k v) <= K ->
  scan_from K [] (write_row M v) =
  scan_from K [] M ++ repeat D (weight (last M []) - var_k v) ++ repeat x (var_X v - var_k v).
Proof.
  destruct v as [n X D' k prev]. intros [_ <-] L. unfold write_row. cbn [var_X var_k] in *.
  rewrite scan_from_last with (r' := []), last_after_nil; [f_equal | | easy].
  - rewrite (scan_ext K _ _ (widen K (last M [])) (widen K (new_row X k M)))
      by (intros; now rewrite bit_widen).
    rewrite scan_windows by (apply length_widen; rewrite ?length_new_row; lia).
    unfold widen. rewrite length_new_row. unfold new_row, R2. rewrite <- app_assoc, windows_R1.
    rewrite <- (windows_enter (X - k) (K - (length (last M []) + (X - k)))). do 3 f_equal. lia.
  - intros r j. rewrite <- (bit_widen (X - k + length r) r). unfold widen. now rewrite Nat.add_sub.
Qed.

(** * The whole loop *)

(** The letters of all the scans, to the added last row. *)
Definition letters (K : nat) (M : matrix) := scan_from K [] M ++ repeat D (weight (last M [])).

Lemma letters_word {K M} :
  rectangle (S K) M -> matrix_well_formed M /\ get_dyck_word M = letters (S K) M.
Proof.
  intros [H L]. assert (width M = S K) as W by now destruct H. split.
  - rewrite Forall_forall in H. unfold matrix_well_formed. rewrite W.
    destruct M; [easy | unfold height; simpl length; auto with arith].
  - rewrite get_dyck_word_scans, W. rewrite <- (map_id M) at 1.
    rewrite scan_from_last with (r' := []);
      [|easy | intros j; now rewrite bit_zeros, (bit_zeros 0)].
    unfold letters. now rewrite last_after_nil, <- (scan_last (S K)), <- L, widen_own by lia.
Qed.

Lemma moments_letters prec K s : forall n X D' k prev m M,
  rectangle m M -> k <= weight (last M []) -> k <= X -> D' <= X -> (prev = x -> D' = 0) ->
  closes (X - D') s -> K = m + (X - k) + count x s ->
  let M' := fold_left write_row (moments prec s n X D' k prev) M in
  rectangle K M' /\
  letters K M' = scan_from K [] M ++ repeat D (weight (last M []) - k) ++
                 repeat x (X - k) ++ repeat D D' ++ s.
Proof.
  induction s as [|l s IH]; intros n X D' k prev m M R Kept Lk LD Prev Hs EK; cbn [moments];
    cbv zeta in *.
  all: assert (forall n prev, weight (last (write_row M (Values n X D' k prev)) []) = X) as W
         by (intros; unfold write_row; now rewrite last_last, weight_new_row).
  - simpl in Hs, EK. rewrite Nat.add_0_r in EK. subst K.
    split; [exact (write_rectangle (Values n X D' k prev) R)|].
    unfold letters. cbn [fold_left].
    rewrite (scan_write _ _ R), W, app_nil_r, <- !app_assoc by easy.
    now replace D' with X by lia.
  - rewrite leb_correct by exact LD. destruct l; [destruct prev|]; simpl in Hs, EK.
    + rewrite Prev in * by reflexivity.
      destruct (IH (n + 1) (X + 1) 0 k x m M) as [R' ->]; auto; try lia.
      * now replace (X + 1 - 0) with (S (X - 0)) by lia.
      * replace (X + 1 - k) with (X - k + 1) by lia. now rewrite repeat_app, <- app_assoc.
    + cbn [fold_left].
      edestruct IH as [R' ->]; [exact (write_rectangle (Values (n + 1) X D' k D) R) | ..];
        rewrite ?W; cbn [var_X var_k]; try lia.
      * now replace (X - D' + 1 - 0) with (S (X - D')) by lia.
      * rewrite (scan_write _ _ R), <- !app_assoc by (simpl; lia).
        replace (X - (X - D')) with D' by lia. now replace (X - D' + 1 - (X - D')) with 1 by lia.
    + destruct (IH (n + 1) X (D' + 1) k D m M) as [R' ->]; try easy; try lia.
      * now rewrite Nat.sub_add_distr.
      * now rewrite repeat_app, <- app_assoc.
Qed.

Lemma listing_letters prec w : dyck_word w -> W3 w ->
  rectangle (semilength w) (listing false prec w) /\
  letters (semilength w) (listing false prec w) = w.
Proof.
  intros Hw%closes_dyck N. unfold listing. rewrite loop_start by exact N.
  now apply (moments_letters prec _ w 0 0 0 0 x 0 [] rectangle_nil).
Qed.

Lemma listing_returns prec w :
  dyck_word w -> W3 w -> printed_word 1 (listing false prec w) = Some w.
Proof.
  intros Hw N. destruct (listing_letters prec w Hw N) as [R E].
  pose proof (opens_with_x w Hw N). destruct w as [|[] w]; try easy.
  destruct (letters_word R) as [WF Word]. rewrite printed_word_is_model, Word by exact WF.
  f_equal. exact E.
Qed.

Lemma listing_lengths w : dyck_word w -> W3 w ->
  forall r, In r (printed_matrix w) -> length r = count x w.
Proof. intros Hw N. now apply Forall_forall, listing_letters. Qed.

Lemma listing_valid w : dyck_word w -> W3 w ->
  dyck_matrix (printed_matrix w) /\ printed_matrix w = get_matrix w.
Proof.
  intros Hw N. rewrite printed_is_model by exact N. split; [now apply get_matrix_valid | easy].
Qed.
