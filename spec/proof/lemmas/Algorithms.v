(** The two listings compute the correspondence of Growth.v, one in each direction. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics Growth.
Import ListNotations.

(** * getMatrix *)

Lemma length_R1 r : forall k, length (R1 k r) = length r.
Proof. induction r as [|[] r IH]; intros [|k]; simpl; auto. Qed.

Lemma R1_none r : R1 0 r = repeat false (length r).
Proof. induction r as [|[] r]; simpl; congruence. Qed.

Lemma R1_prefix p q : R1 (weight p) (p ++ q) = p ++ repeat false (length q).
Proof. induction p as [|[] p IH]; simpl; [apply R1_none | |]; now rewrite IH. Qed.

Lemma read_slope n w k M : forall X,
  read_word (repeat x n ++ w) X 0 k x M = read_word w (X + n) 0 k x M.
Proof. induction n; intros X; simpl; [|rewrite IHn]; f_equal; lia. Qed.

Lemma read_descent n w X k M : forall d prev, d + n <= X ->
  read_word (repeat D n ++ w) X d k prev M = read_word w X (d + n) k (if n then prev else D) M.
Proof.
  induction n; intros d prev L; simpl; [now rewrite Nat.add_0_r|].
  rewrite leb_correct, IHn by lia. f_equal; [lia | now destruct n].
Qed.

(** At a peak, X is the weight of the row that the next valley will write. *)
Lemma read_grows {r rs w K} : grows r rs w K -> forall k M,
  new_row (weight r) k M = r ->
  read_word w (weight r) 0 k x M = map (widen K) (M ++ r :: rs).
Proof.
  induction 1 as [r|p t u rs w K H IH]; intros k M E.
  - rewrite <- (app_nil_r (repeat _ _)), read_descent by lia. simpl.
    rewrite E, map_app. simpl. now rewrite widen_own.
  - rewrite read_descent by (rewrite weight_cut; lia). cbn [repeat app read_word].
    rewrite E, weight_cut, leb_correct, read_slope, Nat.add_0_l, Nat.add_sub by lia.
    replace (weight p + 1 + u) with (weight (next_row p t u)) by (rewrite weight_next_row; lia).
    rewrite IH; unfold add_row.
    + rewrite <- app_assoc, !map_app, map_map. f_equal. apply map_ext. intros r.
      apply widen_widen. apply grows_length in H. rewrite length_next_row, length_cut in *. lia.
    + unfold new_row, R2. rewrite last_last, R1_prefix, weight_next_row, <- app_assoc.
      now rewrite Nat.add_comm, Nat.add_sub.
Qed.

Lemma corresponds_get_matrix {w rows K} :
  corresponds w rows K -> get_matrix w = map (widen K) rows.
Proof.
  intros [h rs w' K' H]. unfold get_matrix. rewrite read_slope.
  pose proof (read_grows H 0 []) as E. rewrite weight_repeat in E. now apply E.
Qed.

(** * getDyckWord *)

(** The inner loop on two rows, and the outer loop from a given row on. *)
Definition scan (k : nat) (upper lower : row) : word :=
  flat_map (fun j => check_window (bit upper j) (bit lower j)) (seq 1 k).

Fixpoint scan_from (k : nat) (upper : row) (M : matrix) : word :=
  match M with
  | [] => []
  | lower :: rest => scan k upper lower ++ scan_from k lower rest
  end.

Lemma scan_from_indices k M : forall r,
  flat_map (fun i => scan k (nth i (r :: M) []) (nth i M [])) (seq 0 (length M)) = scan_from k r M.
Proof.
  induction M as [|r' M IH]; intros r; [reflexivity|].
  cbn [length seq flat_map scan_from]. now rewrite <- seq_shift, flat_map_map, <- IH.
Qed.

Lemma get_dyck_word_scans M :
  let zeros := repeat false (width M) in
  get_dyck_word M = scan_from (width M) zeros (M ++ [zeros]).
Proof.
  intros zeros. rewrite <- scan_from_indices, app_length. unfold get_dyck_word.
  rewrite <- (seq_shift (height M + 1)), flat_map_map. apply flat_map_ext. intros i.
  now rewrite Nat.sub_succ, Nat.sub_0_r.
Qed.

(** The inner loop again, by recursion on two rows of one length. *)
Fixpoint windows (upper lower : row) : word :=
  match upper, lower with
  | a :: upper', b :: lower' => check_window a b ++ windows upper' lower'
  | _, _ => []
  end.

Lemma scan_windows k upper lower :
  length upper = k -> length lower = k -> scan k upper lower = windows upper lower.
Proof.
  intros Lu Ll. rewrite <- (map_bit upper), <- (map_bit lower) at 2. rewrite Lu, Ll.
  unfold scan. induction (seq 1 k); simpl; congruence.
Qed.

Lemma windows_same p q q' : windows (p ++ q) (p ++ q') = windows q q'.
Proof. induction p as [|[] p]; auto. Qed.

Lemma windows_leave t q q' :
  windows (t ++ q) (repeat false (length t) ++ q') = repeat D (weight t) ++ windows q q'.
Proof. induction t as [|[] t]; simpl; congruence. Qed.

Lemma windows_zeros n : windows (repeat false n) (repeat false n) = [].
Proof. induction n; auto. Qed.

Lemma windows_enter u n :
  windows (repeat false (u + n)) (repeat true u ++ repeat false n) = repeat x u.
Proof. induction u; simpl; [apply windows_zeros | congruence]. Qed.

Lemma scan_first k h : h <= k -> scan k (repeat false k) (widen k (repeat true h)) = repeat x h.
Proof.
  intros L. rewrite scan_windows by (rewrite ?length_widen; now rewrite ?repeat_length).
  unfold widen. rewrite repeat_length, <- (windows_enter h (k - h)). do 2 f_equal. lia.
Qed.

Lemma scan_valley k p t u : length (next_row p t u) <= k ->
  scan k (widen k (p ++ true :: t)) (widen k (next_row p t u)) =
  repeat D (S (weight t)) ++ repeat x (S u).
Proof.
  rewrite length_next_row. intros L.
  rewrite scan_windows by (apply length_widen; rewrite ?length_next_row, ?length_cut; lia).
  unfold widen. rewrite length_next_row, length_cut. unfold next_row.
  rewrite <- !app_assoc, windows_same, (windows_leave (true :: t)). f_equal.
  rewrite <- (windows_enter (S u) (k - (length p + S (length t) + S u))). do 2 f_equal. lia.
Qed.

Lemma scan_last k r : length r <= k -> scan k (widen k r) (repeat false k) = repeat D (weight r).
Proof.
  intros L. rewrite scan_windows by auto using length_widen, repeat_length.
  replace k with (length r + (k - length r)) at 2 by lia. unfold widen.
  rewrite repeat_app, windows_leave, windows_zeros. apply app_nil_r.
Qed.

Lemma scan_grows {r rs w K} k : grows r rs w K -> K <= k ->
  scan_from k (widen k r) (map (widen k) rs ++ [repeat false k]) = w.
Proof.
  induction 1 as [r|p t u rs w K H IH]; intros L; cbn [map app scan_from].
  - rewrite app_nil_r. now apply scan_last.
  - apply grows_length in H. rewrite IH, scan_valley by lia. symmetry. apply app_assoc.
Qed.

(** Columns of 0's on the right make no difference, so any k from K on will do. *)
Lemma corresponds_get_dyck_word {w rows K} k :
  corresponds w rows K -> K <= k -> get_dyck_word (map (widen k) rows) = w.
Proof.
  intros H L. rewrite get_dyck_word_scans, (corresponds_width k H L).
  destruct H as [h rs w K H]. cbn [map app scan_from].
  rewrite (scan_grows k H L), scan_first; [reflexivity|].
  apply grows_length in H. rewrite repeat_length in H. lia.
Qed.
