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

Lemma each_writes (f : nat -> word) l js :
  (forall j, In j js -> f j = [l]) -> flat_map f js = repeat l (length js).
Proof. induction js; simpl; intros H; [|rewrite H, IHjs]; auto. Qed.

Lemma none_writes (f : nat -> word) js : (forall j, In j js -> f j = []) -> flat_map f js = [].
Proof. induction js; simpl; intros H; [|rewrite H, IHjs]; auto. Qed.

(** Where no 1 lies below a 0, the windows write a D for each 0 below a 1, and nothing else. *)
Lemma only_drops upper lower js :
  (forall j, In j js -> bit upper j = false -> bit lower j = false) ->
  flat_map (fun j => check_window (bit upper j) (bit lower j)) js =
  repeat D (length (filter (fun j => negb (bit lower j)) (filter (bit upper) js))).
Proof.
  induction js as [|j js IH]; intros H; [easy|]. cbn [flat_map filter].
  rewrite IH by auto using in_cons. specialize (H j (in_eq _ _)).
  destruct (bit upper j); [cbn [filter]; now destruct (bit lower j) | now rewrite H].
Qed.

Lemma filter_parts {A} (f : A -> bool) l :
  length (filter f l) + length (filter (fun a => negb (f a)) l) = length l.
Proof. induction l as [|a l IH]; simpl; [|destruct (f a); simpl]; lia. Qed.

(** The scan falls into three parts: up to column b, the run of u 1's, and the rest. *)
Lemma abc_scans M : matrix_well_formed M ->
  property_A M -> property_C M -> zeros_below_zeros M -> scans_write_valleys M.
Proof.
  intros WF A C Z i Hi u Run. destruct (A i Hi) as (h & L & Kept%(f_equal (@length _))).
  specialize (C i Hi u). specialize (Z i Hi). cbv beta in *.
  assert (length (nth (i - 1) M []) = width M /\ length (nth (i + 1 - 1) M []) = width M)
    as [Lu Ll] by (split; apply (row_length _ _ WF); unfold height; lia).
  set (upper := nth (i - 1) M []) in *. set (lower := nth (i + 1 - 1) M []) in *.
  pose proof (last_one_length upper) as Lb. set (b := last_one upper) in *.
  assert (b + u <= width M) as Lc.
  { destruct u as [|u]; [lia|]. rewrite <- Ll. apply bit_range, Run. fold b. lia. }
  rewrite (scan_of_scan (width M)) by assumption. unfold scan.
  replace (width M) with (b + (u + (width M - b - u))) by lia.
  rewrite !seq_app, !flat_map_app, (only_drops _ _ (seq 1 b)), (each_writes _ x), none_writes.
  - rewrite seq_length, app_nil_r. eexists. split; [|reflexivity]. unfold b.
    rewrite <- ones_to_last. rewrite firstn_length in Kept.
    pose proof (filter_parts (bit lower) (ones upper)). lia.
  - intros j ?%in_seq. now rewrite (C j Run), (after_last_one upper) by (fold b; lia).
  - intros j ?%in_seq. now rewrite (proj1 Run), (after_last_one upper) by (fold b; lia).
  - intros j ?%in_seq. apply Z. lia.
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

Lemma final_descent_forced w : W2 w -> forall n,
  dyck_word (without_final_descent w ++ repeat D n) -> without_final_descent w ++ repeat D n = w.
Proof.
  intros H n [_ H']. destruct (final_descent_split w) as [m E]. rewrite E in H. unfold W2 in *.
  rewrite !count_app, !count_repeat in H, H'. simpl in H, H'. now replace n with m by lia.
Qed.
