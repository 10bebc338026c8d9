(** The maps and the deciders again, for large input. Each takes time about
    linear in its input and output, and is proved to agree with the model. *)

From Coq Require Import Arith Bool Lia List Orders MSetRBT.
From DyckMatrix Require Import Definitions CountingDefinitions.
From DyckMatrix Require Import Basics Algorithms Bijection Cycles Stacks Deciders Sizes.
Import ListNotations.

(** * Words *)

Definition amended_wordb (w : word) : bool := W1b w && W2b w && W3b w.

Lemma amended_wordb_iff w : amended_wordb w = true <-> dyck_word w /\ W3 w.
Proof. repeat apply andb_iff; auto using W1b_iff, W2b_iff, W3b_iff. Qed.

(** * getMatrix, with the 0's filled in once, at the end. [rows] has the latest first. *)

Definition push_row (X k : nat) (rows : matrix) := R2 X k (R1 k (hd [] rows)) :: rows.
Definition filled (rows : matrix) : matrix := let k := width rows in map (widen k) (rev' rows).

Fixpoint read_rows (s : word) (X D' k : nat) (prev : letter) (rows : matrix) : matrix :=
  match s, D' <=? X with
  | next :: rest, true =>
      match next, prev with
      | D, _ => read_rows rest X (D' + 1) k D rows
      | x, x => read_rows rest (X + 1) D' k x rows
      | x, D => read_rows rest (X - D' + 1) 0 (X - D') x (push_row X k rows)
      end
  | _, _ => push_row X k rows
  end.

Definition fast_get_matrix (w : word) : matrix := filled (read_rows w 0 0 0 x []).

Lemma filled_push X k rows :
  add_row (new_row X k (filled rows)) (filled rows) = filled (push_row X k rows).
Proof.
  unfold filled, rev', new_row, add_row, push_row, width. rewrite <- !rev_alt.
  replace (last _ []) with (hd [] rows).
  - cbn [rev hd]. rewrite map_app, map_map. cbn [map]. rewrite widen_own. f_equal.
    apply map_ext. intros r. apply widen_widen. unfold R2. rewrite app_length, length_R1. lia.
  - destruct rows; [reflexivity|]. simpl. rewrite map_app. simpl. now rewrite last_last, widen_own.
Qed.

Lemma fast_get_matrix_same w : fast_get_matrix w = get_matrix w.
Proof.
  enough (forall X D' k prev rows,
    read_word w X D' k prev (filled rows) = filled (read_rows w X D' k prev rows)) as H.
  { symmetry. apply (H 0 0 0 x []). }
  induction w as [|next w IH]; intros; cbn [read_word read_rows]; rewrite filled_push; [easy|].
  destruct (D' <=? X), next, prev; auto.
Qed.

(** * getDyckWord, with the two rows walked side by side *)

Fixpoint scan_rows (upper : row) (M : matrix) : word :=
  match M with [] => [] | lower :: rest => windows upper lower ++ scan_rows lower rest end.

Definition fast_get_dyck_word (M : matrix) : word :=
  let zeros := repeat false (width M) in scan_rows zeros (M ++ [zeros]).

Lemma scan_rows_same k M : forall r,
  length r = k -> Forall (fun r => length r = k) M -> scan_rows r M = scan_from k r M.
Proof.
  induction M as [|r' M IH]; intros r L H; [reflexivity|]. apply Forall_cons_iff in H as [L' H].
  simpl. now rewrite scan_windows, IH.
Qed.

Lemma fast_get_dyck_word_same M : matrix_well_formed M -> fast_get_dyck_word M = get_dyck_word M.
Proof.
  intros (_ & _ & H%Forall_forall). rewrite get_dyck_word_scans.
  apply scan_rows_same; [|apply Forall_app]; auto using repeat_length.
Qed.

(** * A matrix is in the bijection exactly when it comes back from its word

    The sizes are compared first, so that no larger matrix is ever built. *)

Definition amended_matrixb (M : matrix) : bool :=
  let w := fast_get_dyck_word M in
  matrix_well_formedb M && amended_wordb w &&
  (semilength w =? width M) && (peak_count w =? height M) &&
  if list_eq_dec (list_eq_dec bool_dec) (fast_get_matrix w) M then true else false.

Lemma amended_matrixb_iff M : amended_matrixb M = true <-> dyck_matrix M /\ M3 M.
Proof.
  unfold amended_matrixb. cbv zeta.
  rewrite !andb_true_iff, matrix_well_formedb_iff, amended_wordb_iff, !Nat.eqb_eq.
  rewrite fast_get_matrix_same. split.
  - intros ((((_ & Hw & N) & _) & _) & E). destruct (list_eq_dec _ _ _) as [<-|]; [|easy].
    now apply get_matrix_valid.
  - intros [HM H3]. pose proof (proj1 HM) as WF. rewrite (fast_get_dyck_word_same M WF).
    destruct (get_dyck_word_valid M HM) as [Hw N], (get_matrix_shape _ Hw N) as [<- <-].
    rewrite (matrix_returns M HM H3). destruct (list_eq_dec _ _ _); tauto.
Qed.

(** * The cycles of a matrix *)

Fixpoint ones_from (j : nat) (r : row) : cycle :=
  match r with
  | [] => []
  | true :: rest => j :: ones_from (S j) rest
  | false :: rest => ones_from (S j) rest
  end.

Definition fast_cycle_digraph (M : matrix) : digraph := map (ones_from 1) M.

Lemma ones_from_filter f n : forall j, ones_from j (map f (seq j n)) = filter f (seq j n).
Proof. induction n as [|n IH]; intros j; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma fast_cycle_digraph_same M : fast_cycle_digraph M = cycle_digraph M.
Proof. apply map_ext. intros r. rewrite <- (map_bit r) at 1. apply ones_from_filter. Qed.

(** * Sets of vertices, as balanced trees *)

Module Vertex <: OrderedType.
  Definition t := nat.
  Definition eq := @eq nat.
  Definition eq_equiv := @eq_equivalence nat.
  Definition eq_dec := Nat.eq_dec.
  Definition lt := lt.
  Definition lt_strorder := Nat.lt_strorder.
  Definition lt_compat := Nat.lt_compat.
  Definition compare := Nat.compare.
  Definition compare_spec := Nat.compare_spec.
End Vertex.

Module Vertices := MSetRBT.Make Vertex.

Definition set_of (l : list nat) := fold_right Vertices.add Vertices.empty l.

Lemma set_of_member v l : Vertices.mem v (set_of l) = member v l.
Proof.
  apply eq_true_iff_eq. rewrite Vertices.mem_spec, member_In. induction l as [|u l IH]; simpl.
  - split; [apply Vertices.empty_spec | easy].
  - rewrite Vertices.add_spec, IH. unfold Vertex.eq. intuition.
Qed.

Fixpoint all_new (seen : Vertices.t) (l : list nat) : bool :=
  match l with
  | [] => true
  | v :: rest => if Vertices.mem v seen then false else all_new (Vertices.add v seen) rest
  end.

Lemma all_new_iff l : forall seen, NoDup seen ->
  (all_new (set_of seen) l = true <-> NoDup (seen ++ l)).
Proof.
  induction l as [|v l IH]; intros seen Distinct; cbn [all_new]; [now rewrite app_nil_r|].
  rewrite set_of_member, (NoDup_Add (Add_app v seen l)). destruct (member v seen) eqn:E.
  - apply member_In in E. rewrite in_app_iff. now intuition.
  - apply member_not_In in E. rewrite (IH (v :: seen)) by now constructor.
    simpl. rewrite NoDup_cons_iff. tauto.
Qed.

(** * Digraphs, read as the states of a stack *)

(** What c' pushes, if it also pops something off c. Otherwise nothing. *)
Fixpoint pushed (c c' : cycle) : list nat :=
  match c, c' with
  | v :: q, u :: f => if v =? u then pushed q f else c'
  | _, _ => []
  end.

Fixpoint pushes (c : cycle) (G : digraph) : list nat :=
  match G with [] => [] | c' :: rest => pushed c c' ++ pushes c' rest end.

Definition fast_vertices (G : digraph) : list nat := hd [] G ++ pushes (hd [] G) (tl G).

Definition amended_digraphb (G : digraph) : bool :=
  non_empty (hd [] G) && consecutiveb (fun c c' => non_empty (pushed c c')) G &&
  all_new (set_of []) (fast_vertices G).

Definition fast_cycle_matrix (G : digraph) : matrix :=
  let V := fast_vertices G in
  map (fun c => let set := set_of c in map (fun v => Vertices.mem v set) V) G.

Lemma pushed_cut c : forall c', pushed c c' <> [] ->
  exists p v q, c = p ++ v :: q /\ c' = p ++ pushed c c'.
Proof.
  induction c as [|v q IH]; intros [|u f]; simpl; try easy. destruct (Nat.eqb_spec v u) as [->|].
  - intros (p & v & q' & E & E')%IH. exists (u :: p), v, q'. simpl. split; congruence.
  - now exists [], v, q.
Qed.

Lemma pushed_step p v q u f : v <> u -> pushed (p ++ v :: q) (p ++ u :: f) = u :: f.
Proof. intros N%Nat.eqb_neq. induction p; simpl; now rewrite ?N, ?Nat.eqb_refl. Qed.

Lemma pushes_stacks G : forall c,
  consecutiveb (fun c c' => non_empty (pushed c c')) (c :: G) = true -> stacks c G (pushes c G).
Proof.
  induction G as [|c' G IH]; intros c; [constructor|].
  intros [Step%non_empty_iff H%IH]%andb_true_iff. cbn [pushes].
  destruct (pushed_cut c c' Step) as (p & v & q & E & E').
  destruct (pushed c c'); [easy|]. subst. now constructor.
Qed.

Lemma stacks_pushes {c G F} : stacks c G F -> NoDup (c ++ F) ->
  consecutiveb (fun c c' => non_empty (pushed c c')) (c :: G) = true /\ pushes c G = F.
Proof.
  induction 1 as [|p v q u f G F _ IH]; [easy|]. intros (_ & Rest & Gone)%NoDup_pop.
  rewrite app_assoc in Rest. destruct (IH Rest) as [H <-]. cbn [pushes].
  assert (v <> u) as N by (intros ->; apply (Gone u (in_eq _ _)), in_elt).
  split; [apply andb_true_iff|]; now rewrite pushed_step.
Qed.

Lemma amended_digraphb_iff G : amended_digraphb G = true <-> amended G.
Proof.
  unfold amended_digraphb, fast_vertices.
  rewrite !andb_true_iff, non_empty_iff, all_new_iff by constructor. split.
  - destruct G as [|c G]; [easy|]. intros [[N H%pushes_stacks] Distinct].
    exact (stacks_amended H N Distinct).
  - intros (V & [c G' F N H] & Distinct)%amended_stacked. cbn [hd tl app].
    now destruct (stacks_pushes H Distinct) as [? ->].
Qed.

Lemma fast_cycle_matrix_same G : amended G -> fast_cycle_matrix G = cycle_matrix G.
Proof.
  intros (V & HS & Distinct)%amended_stacked. unfold fast_cycle_matrix, cycle_matrix.
  rewrite (stacked_vertices HS Distinct). replace (fast_vertices G) with V.
  - apply map_ext. intros c. apply map_ext. intros v. apply set_of_member.
  - destruct HS as [c G F _ H]. now destruct (stacks_pushes H Distinct) as [_ <-].
Qed.
