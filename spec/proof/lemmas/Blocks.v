(** The words (x^m D^m)^n: their cycles are disjoint, so that any n cycles of
    length m are a quotient. *)

From Coq Require Import ZArith Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions PathDefinitions.
From DyckMatrix Require Import Basics Words Renumbering Canonical Counts Quotients Shapes.
Import ListNotations.

Lemma blocks_next m n : blocks m (S n) = repeat x m ++ repeat D m ++ blocks m n.
Proof. symmetry. apply app_assoc. Qed.

Lemma blocks_dyck m n : dyck_word (blocks m n).
Proof.
  apply closes_dyck. induction n; [easy|].
  now rewrite blocks_next, closes_slope, closes_descent, Nat.sub_diag.
Qed.

Definition disjoint_cycles (m first n : nat) := map (fun i => seq (i * m + 1) m) (seq first n).

Lemma named_blocks m n : forall first,
  named D [] (seq (first * S m + 1) (count x (blocks (S m) n))) (blocks (S m) n) =
  disjoint_cycles (S m) first n.
Proof.
  induction n as [|n IH]; intros first; [easy|]. rewrite blocks_next. counts.
  rewrite seq_app. set (c := seq _ (S m)). set (names := seq _ (0 + _)).
  pose proof (fun w => named_slope names w c []) as Up.
  pose proof (fun w => named_descent [] c names w) as Down.
  replace (length c) with (S m) in * by (symmetry; apply seq_length).
  change (named D) with (fun s l w => named D s l w). cbv beta.
  etransitivity; [apply Up|]. rewrite app_nil_r. etransitivity; [now apply Down|].
  change (disjoint_cycles _ _ _) with (c :: disjoint_cycles (S m) (S first) n).
  rewrite <- IH. unfold names. now replace (first * S m + 1 + S m) with (S first * S m + 1) by lia.
Qed.

Lemma blocks_cycles m n : 1 <= m -> 1 <= n -> word_digraph (blocks m n) = disjoint_cycles m 0 n.
Proof.
  intros Hm Hn. destruct m, n; try lia. unfold word_digraph.
  rewrite named_digraph by (apply blocks_dyck || discriminate). apply (named_blocks m (S n) 0).
Qed.

Lemma disjoint_onto m Q : Forall (fun c => length c = m) Q -> forall first before,
  length before = first * m ->
  rename (vertex_at (before ++ concat Q)) (disjoint_cycles m first (length Q)) = Q.
Proof.
  induction 1 as [|c Q L _ IH]; intros first before E; [easy|].
  cbn [length disjoint_cycles seq map rename concat]. f_equal.
  - pose proof (vertex_at_seq (before ++ c ++ concat Q)) as All.
    rewrite !app_length, !seq_app, !map_app in All.
    apply app_eq_length in All as [_ All]; [|now rewrite map_length, seq_length].
    apply app_eq_length in All as [All _]; [|now rewrite map_length, seq_length].
    now rewrite Nat.add_comm, <- E, <- L.
  - rewrite app_assoc. apply IH. rewrite app_length. lia.
Qed.

Lemma quotients_of_disjoint m n k Q : 1 <= m -> 1 <= n ->
  (quotient (disjoint_cycles m 0 n) k Q <->
   digraph_well_formed Q /\ map (@length _) Q = repeat m n /\ renumber Q = Q /\
   length (vertices Q) = k).
Proof.
  intros Hm Hn. split.
  - intros (f & Apart & -> & E)%quotient_numbered. rewrite (renumber_fixed _ _ E), E, seq_length.
    split; [split | split; [|easy]].
    + now destruct n.
    + intros c' (c & <- & Hc)%in_map_iff. pose proof Hc as (i & <- & _)%in_map_iff.
      split; [now destruct m|]. apply NoDup_map_iff; [apply seq_NoDup|]. intros u v.
      now apply Apart.
    + unfold rename, disjoint_cycles. rewrite !map_map. rewrite <- (seq_length n 0) at 2.
      induction (seq 0 n) as [|i l IH] in |- *; simpl; now rewrite ?IH, ?map_length, ?seq_length.
  - intros ([_ Simple] & Lengths & Fixed & E). exists (vertex_at (concat Q)).
    assert (rename (vertex_at (concat Q)) (disjoint_cycles m 0 n) = Q) as Onto.
    { rewrite <- (repeat_length m n), <- Lengths, map_length.
      apply (disjoint_onto m Q) with (before := []); [|easy].
      apply Forall_forall. intros c Hc. apply (repeat_spec n). rewrite <- Lengths.
      now apply in_map. }
    rewrite Onto. split; [|easy]. intros c u v Hc. apply NoDup_map_iff.
    + apply in_map_iff in Hc as (i & <- & _). apply seq_NoDup.
    + apply Simple. rewrite <- Onto at 2. now apply in_map.
Qed.

Lemma blocks_count m n s k : 1 <= m -> 1 <= n -> stirling_sequence (blocks m n) s ->
  exists total, s k = Z.of_nat total /\
    counted (fun G => digraph_well_formed G /\ map (@length _) G = repeat m n /\
                      renumber G = G /\ length (vertices G) = k) total.
Proof.
  intros Hm Hn H. destruct (sequence_counts_quotients (blocks m n) s k) as (total & Count & E);
    [apply blocks_dyck | now destruct m, n | exact H |].
  exists total. split; [exact E|]. revert Count. apply counted_same. intros Q.
  fold (word_digraph (blocks m n)). rewrite blocks_cycles by assumption.
  now apply quotients_of_disjoint.
Qed.
