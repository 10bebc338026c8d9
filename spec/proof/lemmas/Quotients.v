(** The closing question. A quotient is a way to name the x's of the word so
    that no x has the name of one that is still open, with new names taken in
    order. These namings are listed, and their number satisfies identity (1). *)

From Coq Require Import ZArith Bool Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions.
From DyckMatrix Require Import Basics Growth Words Algorithms Bijection Renumbering Digraphs.
From DyckMatrix Require Import Canonical Sizes Operators.
Import ListNotations.

(** * The digraph of a word, under any names *)

(** An x pushes the next name and a D pops. Each peak yields the stack, whose top is its head. *)
Fixpoint named (prev : letter) (stack names : list nat) (w : word) : digraph :=
  match w, names with
  | x :: rest, v :: names' => named x (v :: stack) names' rest
  | D :: rest, _ => (if prev then [rev stack] else []) ++ named D (tl stack) names rest
  | _, _ => []
  end.

Lemma named_slope names w f : forall stack,
  named x stack (f ++ names) (repeat x (length f) ++ w) = named x (rev f ++ stack) names w.
Proof. induction f as [|v f IH]; intros stack; simpl; [|rewrite IH, <- app_assoc]; auto. Qed.

Lemma named_descent p q names w : q <> [] ->
  named x (rev (p ++ q)) names (repeat D (length q) ++ w) = (p ++ q) :: named D (rev p) names w.
Proof.
  intros N. rewrite <- (rev_involutive (p ++ q)) at 2. rewrite rev_app_distr, <- rev_length.
  destruct (rev q) as [|v l] eqn:E; [now rewrite <- (rev_involutive q), E in N|].
  cbn [length repeat app named tl]. f_equal. clear. now induction l.
Qed.

Lemma named_grows {r rs w K} : grows r rs w K -> 0 < weight r ->
  named x (rev (ones r)) (seq (S (length r)) (K - length r)) w = map ones (r :: rs).
Proof.
  induction 1 as [r|p t u rs w K H IH]; intros L.
  - rewrite <- length_ones in *. rewrite <- (app_nil_r (repeat _ _)).
    apply (named_descent []). now destruct (ones r).
  - apply grows_length in H. destruct (ones_cut p t) as (v & q & E).
    replace (S (weight t)) with (length (v :: q)).
    2: { apply (f_equal (@length _)) in E. rewrite app_length, !length_ones, weight_cut in E. lia. }
    rewrite map_cons, <- IH, E, named_descent by (easy || rewrite weight_next_row; lia). f_equal.
    rewrite ones_next_row, length_next_row, <- length_cut in *.
    set (n := length (p ++ true :: t)) in *.
    replace (K - n) with (S u + (K - (n + S u))) by lia.
    now rewrite seq_app, rev_app_distr, <- named_slope, seq_length.
Qed.

Lemma named_digraph w : dyck_word w -> W3 w ->
  cycle_digraph (get_matrix w) = named D [] (seq 1 (semilength w)) w.
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H), cycle_digraph_widen, (proj1 (corresponds_sizes H)).
  destruct H as [h rs w K H]. rewrite <- (named_grows H) by (simpl; lia).
  apply grows_length in H. rewrite ones_run, repeat_length in *.
  replace K with (S h + (K - S h)) at 2 by lia.
  now rewrite <- (app_nil_r (rev _)), <- named_slope, seq_length, seq_app.
Qed.

Lemma named_rename f w : forall prev stack names,
  rename f (named prev stack names w) = named prev (map f stack) (map f names) w.
Proof.
  induction w as [|[] w IH]; intros prev stack names; simpl; [easy | |].
  - destruct names; [reflexivity | apply IH].
  - destruct prev; simpl; rewrite IH, ?map_rev; now destruct stack.
Qed.

(** There is a name for each x, and it is not on the stack when it is pushed. *)
Fixpoint proper (stack names : list nat) (w : word) : Prop :=
  match w, names with
  | [], [] => True
  | x :: rest, v :: names' => ~ In v stack /\ proper (v :: stack) names' rest
  | D :: rest, _ => proper (tl stack) names rest
  | _, _ => False
  end.

Lemma proper_length w : forall stack names, proper stack names w -> length names = count x w.
Proof.
  induction w as [|[] w IH]; intros stack names; simpl; [now destruct names | | apply IH].
  destruct names; [easy|]. intros [_ H%IH]. simpl. auto.
Qed.

Lemma NoDup_tl (l : list nat) : NoDup l -> NoDup (tl l).
Proof. intros []; [constructor | assumption]. Qed.

Lemma named_proper w : forall prev stack names,
  closes (length stack) w -> length names = count x w -> (prev = D -> NoDup stack) ->
  (Forall (@NoDup nat) (named prev stack names w) <-> NoDup stack /\ proper stack names w).
Proof.
  induction w as [|[] w IH]; intros prev stack names Hw L Distinct; simpl in *.
  - destruct stack, names; try easy. repeat constructor.
  - destruct names as [|v names]; [easy|]. injection L as L.
    rewrite IH, NoDup_cons_iff by easy. tauto.
  - assert (closes (length (tl stack)) w) as Hw'.
    { destruct stack; simpl in *; rewrite ?Nat.sub_0_r in Hw; tauto. }
    pose proof (NoDup_tl stack). specialize (IH D _ _ Hw' L). destruct prev; simpl; [|tauto].
    pose proof (@NoDup_rev _ stack). pose proof (@NoDup_rev _ (rev stack)) as Back.
    rewrite rev_involutive in Back. rewrite Forall_cons_iff. tauto.
Qed.

(** * The list of namings *)

Definition free (stack : list nat) (used : nat) :=
  filter (fun v => negb (member v stack)) (seq 1 used).

(** The names 1 to [used] have appeared, and at the end k must have. *)
Fixpoint namings (k : nat) (stack : list nat) (used : nat) (w : word) : list (list nat) :=
  match w with
  | [] => if used =? k then [[]] else []
  | D :: rest => namings k (tl stack) used rest
  | x :: rest =>
      flat_map (fun v => map (cons v) (namings k (v :: stack) used rest)) (free stack used) ++
      map (cons (S used)) (namings k (S used :: stack) (S used) rest)
  end.

Lemma In_free stack used v : In v (free stack used) <-> In v (seq 1 used) /\ ~ In v stack.
Proof. unfold free. now rewrite filter_In, negb_true_iff, member_not_In. Qed.

Lemma next_name_new used : ~ In (S used) (seq 1 used).
Proof. rewrite in_seq. lia. Qed.

Lemma incl_next stack used :
  incl stack (seq 1 used) -> incl (S used :: stack) (seq 1 (S used)).
Proof. intros H v [<-|Hv%H%in_seq]; apply in_seq; lia. Qed.

Lemma incl_pop (stack l : list nat) : incl stack l -> incl (tl stack) l.
Proof. destruct stack; [easy | now intros []%incl_cons_inv]. Qed.

Lemma namings_complete k w : forall stack used names, incl stack (seq 1 used) ->
  (In names (namings k stack used w) <->
   proper stack names w /\ fold_left visit names (seq 1 used) = seq 1 k).
Proof.
  induction w as [|[] w IH]; intros stack used names Inc; cbn [namings proper].
  - destruct (Nat.eqb_spec used k) as [->|N], names; simpl; try now intuition.
    split; [easy|]. intros [_ E%(f_equal (@length _))]. now rewrite !seq_length in E.
  - pose proof (next_name_new used) as New. rewrite in_app_iff, in_flat_map. split.
    + intros [(v & [Old Free]%In_free & H)|H]; apply in_map_iff in H as (t & <- & H).
      * apply IH in H; [|now apply incl_cons]. cbn [fold_left]. rewrite visit_seen; tauto.
      * apply IH in H; [|now apply incl_next]. cbn [fold_left]. rewrite seq_S in H.
        rewrite visit_unseen; intuition.
    + destruct names as [|v t]; [easy|]. cbn [fold_left]. intros [[Free H] E].
      destruct (in_dec Nat.eq_dec v (seq 1 used)) as [Old|Unseen]; [left | right].
      * rewrite visit_seen in E by exact Old. exists v. rewrite In_free. split; [auto|].
        apply in_map, IH; auto using incl_cons.
      * rewrite visit_unseen in E by exact Unseen. assert (v = S used) as ->.
        { destruct (visits_extend t (seq 1 used ++ [v])) as [more E'].
          rewrite E', <- app_assoc in E. apply seq_cut in E as (_ & E & _).
          rewrite seq_length in E. now injection E. }
        apply in_map, IH; [now apply incl_next | now rewrite seq_S].
  - apply IH, incl_pop, Inc.
Qed.

Lemma namings_distinct k w : forall stack used, NoDup (namings k stack used w).
Proof.
  induction w as [|[] w IH]; intros stack used; cbn [namings]; [| |apply IH].
  - destruct (used =? k); repeat constructor. easy.
  - apply NoDup_app_iff. repeat split; [| now apply NoDup_map_cons |].
    + assert (NoDup (free stack used)) as H by apply NoDup_filter, seq_NoDup.
      induction H as [|v l New _ IHl]; [constructor|]. apply NoDup_app_iff.
      repeat split; [now apply NoDup_map_cons | exact IHl |].
      intros t (? & <- & _)%in_map_iff (u & Hu & (? & [= -> _] & _)%in_map_iff)%in_flat_map. auto.
    + intros t (v & [Old _]%In_free & (? & <- & _)%in_map_iff)%in_flat_map.
      intros (? & [= <- _] & _)%in_map_iff. exact (next_name_new _ Old).
Qed.

(** * The namings are the quotients *)

Lemma vertex_at_seq names : map (vertex_at names) (seq 1 (length names)) = names.
Proof.
  rewrite <- seq_shift, map_map. induction names as [|v names IH]; [reflexivity|].
  cbn [length seq map]. f_equal. now rewrite <- seq_shift, map_map.
Qed.

(** Renumbering is itself a renaming, so f may be asked to do it. *)
Lemma quotient_numbered G k Q :
  quotient G k Q <-> exists f, keeps_apart G f /\ Q = rename f G /\ vertices Q = seq 1 k.
Proof.
  split; intros (f & Apart & -> & E).
  - exists (fun v => position (vertices (rename f G)) (f v)).
    rewrite vertices_renumber, ?seq_length in *. subst k.
    repeat split; [|apply rename_rename]. intros c u v Hc Hu Hv Same.
    apply (Apart c); auto.
    apply (position_injective (rename f G)); auto; apply in_concat; exists (map f c);
      unfold rename; auto using in_map.
  - exists f. now rewrite (renumber_fixed _ k E), E, seq_length.
Qed.

(** The quotients themselves, in a form that Coq can compute. *)
Definition quotient_list (w : word) (k : nat) : list digraph :=
  map (fun names => rename (vertex_at names) (cycle_digraph (get_matrix w))) (namings k [] 0 w).

Section Word.
  Variables (w : word) (k : nat).
  Hypotheses (Hw : dyck_word w) (N : W3 w).
  Let G := cycle_digraph (get_matrix w).

  Lemma word_vertices : vertices G = seq 1 (semilength w).
  Proof.
    destruct (get_matrix_valid w Hw N), (get_matrix_shape w Hw N) as [<- _].
    now apply cycle_digraph_vertices.
  Qed.

  Lemma listed_names f :
    In (map f (vertices G)) (namings k [] 0 w) <->
    keeps_apart G f /\ vertices (rename f G) = seq 1 k.
  Proof.
    rewrite namings_complete, vertices_rename by easy. apply and_iff_compat_r.
    transitivity (Forall (@NoDup nat) (rename f G)).
    - rewrite word_vertices. unfold G. rewrite named_digraph, named_rename, named_proper; auto.
      + pose proof (NoDup_nil nat). simpl. tauto.
      + now apply closes_dyck.
      + now rewrite map_length, seq_length.
      + constructor.
    - destruct (cycle_digraph_valid _ (proj1 (get_matrix_valid w Hw N))) as [[_ Simple] _].
      unfold rename. rewrite Forall_map, Forall_forall. split; intros H c.
      + intros u v Hc. apply NoDup_map_iff; [now apply Simple | auto].
      + intros Hc. apply NoDup_map_iff; [now apply Simple | intros u v; now apply H].
  Qed.

  Lemma names_back names :
    In names (namings k [] 0 w) -> map (vertex_at names) (vertices G) = names.
  Proof.
    intros [L%proper_length _]%namings_complete; [|easy].
    rewrite word_vertices. unfold semilength. rewrite <- L. apply vertex_at_seq.
  Qed.

  Lemma quotients_listed :
    NoDup (quotient_list w k) /\ forall Q, In Q (quotient_list w k) <-> quotient G k Q.
  Proof.
    unfold quotient_list. fold G. split.
    - apply NoDup_map_iff; [apply namings_distinct|]. intros t t' H H' E%rename_agree.
      now rewrite !names_back in E.
    - intros Q. rewrite quotient_numbered, in_map_iff. split.
      + intros (names & <- & H). exists (vertex_at names).
        rewrite <- (names_back names H), listed_names in H. tauto.
      + intros (f & Apart & -> & E). exists (map f (vertices G)).
        rewrite rename_agree, names_back, listed_names; rewrite ?listed_names; auto.
  Qed.

  Lemma quotients_counted : counted (quotient G k) (length (namings k [] 0 w)).
  Proof.
    exists (quotient_list w k). destruct quotients_listed.
    split; [|split; [|apply map_length]]; assumption.
  Qed.
End Word.

(** * How many there are *)

Local Open Scope Z_scope.

(** An x at height h takes one of the [used - h] free names, or a new one. *)
Fixpoint ways (used : nat) (heights : list nat) (k : nat) : Z :=
  match heights with
  | [] => if (used =? k)%nat then 1 else 0
  | h :: rest => (Z.of_nat used - Z.of_nat h) * ways used rest k + ways (S used) rest k
  end.

Lemma length_free stack used : NoDup stack -> incl stack (seq 1 used) ->
  (length (free stack used) + length stack = used)%nat.
Proof.
  intros Distinct Inc. rewrite <- app_length. rewrite <- (seq_length used 1) at 2.
  apply Nat.le_antisymm; apply NoDup_incl_length.
  - apply NoDup_app_iff. repeat split; [apply NoDup_filter, seq_NoDup | exact Distinct |].
    now intros v []%In_free.
  - apply incl_app; [apply incl_filter | exact Inc].
  - apply seq_NoDup.
  - intros v Hv. rewrite in_app_iff, In_free. destruct (in_dec Nat.eq_dec v stack); tauto.
Qed.

Lemma length_flat_map {A B} (f : A -> list B) n l :
  (forall a, In a l -> Z.of_nat (length (f a)) = n) ->
  Z.of_nat (length (flat_map f l)) = Z.of_nat (length l) * n.
Proof.
  induction l as [|a l IH]; intros H; [reflexivity|]. cbn [flat_map length].
  rewrite app_length, Nat2Z.inj_add, IH, H; auto using in_eq, in_cons. lia.
Qed.

Lemma namings_length k w : forall stack used, NoDup stack -> incl stack (seq 1 used) ->
  Z.of_nat (length (namings k stack used w)) = ways used (x_heights (length stack) w) k.
Proof.
  induction w as [|[] w IH]; intros stack used Distinct Inc; cbn [namings x_heights ways].
  - now destruct (used =? k)%nat.
  - rewrite app_length, Nat2Z.inj_add, map_length, IH.
    + f_equal. rewrite (length_flat_map _ (ways used (x_heights (S (length stack)) w) k)).
      * pose proof (length_free _ _ Distinct Inc). f_equal. lia.
      * intros v []%In_free. rewrite map_length. apply IH; auto using NoDup_cons, incl_cons.
    + constructor; [|exact Distinct]. now intros ?%Inc%next_name_new.
    + now apply incl_next.
  - rewrite IH by auto using NoDup_tl, incl_pop. do 2 f_equal. destruct stack; simpl; lia.
Qed.

Lemma sum_single n j g :
  sum_to n (fun k => (if (j =? k)%nat then 1 else 0) * g k) = if (j <=? n)%nat then g j else 0.
Proof.
  induction n as [|n IH]; cbn [sum_to]; [destruct j; cbn [Nat.eqb Nat.leb]; lia|].
  rewrite IH. destruct (Nat.eqb_spec j (S n)) as [->|]; by_cases.
Qed.

Lemma ways_expansion n heights : forall used,
  expansion (ways used heights) n = falling n used * factor heights n.
Proof.
  unfold expansion. induction heights as [|h rest IH]; intros used; cbn [ways factor fold_right].
  - rewrite sum_single. destruct (Nat.leb_spec used n); [|rewrite falling_beyond]; lia.
  - transitivity ((Z.of_nat used - Z.of_nat h) * (falling n used * factor rest n) +
                  falling n (S used) * factor rest n); [|unfold factor; cbn [falling]; ring].
    rewrite <- !IH, <- sum_scale, <- sum_add. apply sum_ext. intros k _. ring.
Qed.

Lemma sequence_counts_quotients w s k : dyck_word w -> W3 w -> stirling_sequence w s ->
  exists n, counted (quotient (cycle_digraph (get_matrix w)) k) n /\ s k = Z.of_nat n.
Proof.
  intros Hw N H. eexists. split; [now apply quotients_counted|].
  rewrite namings_length by (easy || constructor). apply (sequence_unique w _ _ Hw H).
  apply (sequence_expansion w _ Hw). intros n. rewrite ways_expansion. apply Z.mul_1_l.
Qed.
