(** What getDyckWord writes for each two rows, and for each column. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Algorithms Bijection Sizes.
From DyckMatrix Require Import Rows Shapes Clauses Columns.
Import ListNotations.

Lemma scan_of_cons a b upper lower :
  scan_of (a :: upper) (b :: lower) = check_window a b ++ scan_of upper lower.
Proof. reflexivity. Qed.

Lemma scan_of_scan k upper lower :
  length upper = k -> length lower = k -> scan_of upper lower = scan k upper lower.
Proof.
  intros. rewrite scan_windows by assumption. clear. revert lower.
  induction upper as [|a upper IH]; intros [|b lower]; try easy. now rewrite scan_of_cons, IH.
Qed.

Lemma padded_lengths M : matrix_well_formed M -> Forall (fun r => length r = width M) (padded M).
Proof.
  intros (_ & _ & H%Forall_forall). constructor; [|apply Forall_app]; auto using repeat_length.
Qed.

Lemma scans_scan M : matrix_well_formed M -> scans M = pairwise (scan (width M)) (padded M).
Proof.
  intros H%padded_lengths. unfold scans. induction H as [|r l L H IH]; [easy|].
  destruct H; [easy|]. now rewrite !pairwise_cons, IH, (scan_of_scan (width M)).
Qed.

Lemma scan_from_pairs k M : forall r, scan_from k r M = concat (pairwise (scan k) (r :: M)).
Proof. induction M as [|r' M IH]; intros r; [easy|]. cbn [scan_from]. now rewrite IH. Qed.

(** * Column by column *)

Lemma scan_column_run b n l :
  scan_of (b :: repeat b n ++ l) (repeat b n ++ l ++ [false]) = scan_of (b :: l) (l ++ [false]).
Proof. induction n; [easy | now destruct b]. Qed.

Lemma claim_gives_xD M : matrix_well_formed M -> column_claim M -> columns_write_xD M.
Proof.
  intros _ H s Hs. destruct (H s Hs) as ([|p] & [|q] & [|z] & L & E); try lia.
  rewrite column_padded in E. injection E as E. rewrite repeat_cons, app_comm_cons, !app_assoc in E.
  apply app_inj_tail in E as [-> _].
  rewrite <- !app_assoc, (app_assoc (true :: _)), scan_column_run.
  cbn [app]. rewrite scan_of_cons, <- app_assoc, scan_column_run. clear.
  destruct z; [easy|]. cbn [repeat app]. rewrite scan_of_cons. now induction z.
Qed.

(** Whatever the rows, the letters keep the height at the number of 1's. *)
Lemma scan_closes w upper : forall lower h, length upper = length lower ->
  closes (h + weight lower) w -> closes (h + weight upper) (scan_of upper lower ++ w).
Proof.
  induction upper as [|a upper IH]; intros [|b lower] h; try easy. intros [= L].
  rewrite scan_of_cons. destruct a, b; simpl; rewrite ?Nat.add_succ_r; try apply (IH _ (S h) L).
  - simpl. rewrite Nat.sub_0_r. split; [lia | auto].
  - auto.
Qed.

Lemma scans_close k M : forall r, Forall (fun r => length r = k) (r :: M ++ [repeat false k]) ->
  closes (weight r) (concat (pairwise scan_of (r :: M ++ [repeat false k]))).
Proof.
  induction M as [|r' M IH]; intros r [L H]%Forall_cons_iff; cbn [app] in *;
    pose proof (Forall_inv H) as L'; rewrite pairwise_cons, concat_cons;
    apply (scan_closes _ _ _ 0); try congruence; [now rewrite weight_repeat | now apply IH].
Qed.

Lemma count_flat_app {A} (f g : A -> word) l :
  count x (flat_map (fun a => f a ++ g a) l) = count x (flat_map f l) + count x (flat_map g l).
Proof. induction l; cbn [flat_map]; rewrite ?count_app; [easy | lia]. Qed.

Lemma count_by_columns k z M : forall r,
  count x (scan_from k r (M ++ [z])) =
  count x (flat_map (fun s => scan_of (bit r s :: column M s) (column M s ++ [bit z s])) (seq 1 k)).
Proof.
  induction M as [|r' M IH]; intros r; cbn [app scan_from]; rewrite count_app, ?IH; unfold scan.
  - rewrite Nat.add_0_r. f_equal. apply flat_map_ext. intros s. symmetry. apply app_nil_r.
  - now rewrite <- count_flat_app.
Qed.

Lemma opens_with_x w : dyck_word w -> W3 w -> hd_error w = Some x.
Proof. intros H%closes_dyck N. destruct w as [|[]]; simpl in *; easy. Qed.

(** * Row by row *)

Lemma scan_of_valley k p t u : length (next_row p t u) <= k ->
  scan_of (widen k (p ++ true :: t)) (widen k (next_row p t u)) =
  repeat D (S (weight t)) ++ repeat x (S u).
Proof.
  intros L. rewrite (scan_of_scan k); [now apply scan_valley | |]; apply length_widen; auto.
  rewrite length_next_row, length_cut in *. lia.
Qed.

Lemma grows_valley_scans {r rs w K} k : grows r rs w K -> ends_in_one r -> K <= k ->
  each_pair (fun upper lower => exists d, 1 <= d /\
      scan_of upper lower = repeat D d ++ repeat x (last_one lower - last_one upper))
    (map (widen k) (r :: rs)).
Proof.
  induction 1 as [r|p t u rs w K H IH]; intros E L; [apply each_pair_single|].
  apply each_pair_cons. split; [|auto using next_row_ends]. apply grows_length in H.
  exists (S (weight t)). rewrite scan_of_valley, !last_one_widen, !last_one_ends
    by (auto using next_row_ends; lia).
  rewrite length_next_row, length_cut. split; [|do 2 f_equal]; lia.
Qed.

Lemma abc_scans M : matrix_well_formed M -> M1 M ->
  property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> scans_write_valleys M.
Proof.
  intros WF H1 A B C Z i Hi u Run. destruct (abc_follow M A B C Z i Hi) as [a F].
  rewrite (new_run_unique Run (follows_run F)).
  destruct (@dyck_matrix_corresponds M) as (w & rows & K & k & [h rs w' K' H] & L & ->).
  - unfold dyck_matrix. auto using abc_M2.
  - exact (grows_valley_scans k H (first_row_ends h) L i Hi).
Qed.

Lemma final_descent_app u w :
  without_final_descent (u ++ x :: w) = u ++ x :: without_final_descent w.
Proof. induction u as [|[] u IH]; simpl; rewrite ?IH; [| |destruct u]; easy. Qed.

Lemma final_descent_slope n w :
  without_final_descent (repeat x n ++ w) = repeat x n ++ without_final_descent w.
Proof. induction n; simpl; congruence. Qed.

Lemma final_descent_only n : without_final_descent (repeat D n) = [].
Proof. induction n; simpl; now rewrite ?IHn. Qed.

Definition valley_letters : nat * nat -> word := fun '(d, u) => repeat D d ++ repeat x u.

Lemma final_descent_split w : exists n, w = without_final_descent w ++ repeat D n.
Proof.
  induction w as [|l w [n E]]; [now exists 0|]. simpl.
  destruct l, (without_final_descent w); rewrite E; now (exists n + exists (S n)).
Qed.

Lemma final_descent_forced w : W1 w -> W2 w -> forall n,
  dyck_word (without_final_descent w ++ repeat D n) -> without_final_descent w ++ repeat D n = w.
Proof.
  intros _ H n [_ H']. destruct (final_descent_split w) as [m E]. rewrite E in H. unfold W2 in *.
  rewrite !count_app, !count_repeat in H, H'. simpl in H, H'. now replace n with m by lia.
Qed.
