(** The conditions on a digraph, and the maps from it, ignore the names of its vertices. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions Basics Canonical Rows.
Import ListNotations.

Section Renaming.
  Variables (G : digraph) (f : nat -> nat).
  Hypothesis Injective : injective_on G f.

  (** All of c's vertices are vertices of G. *)
  Let inside (c : cycle) := incl c (concat G).

  Lemma cycle_inside c : In c G -> inside c.
  Proof. intros Hc v Hv. apply in_concat. eauto. Qed.

  Lemma C_inside i : inside (C G i).
  Proof.
    unfold C. destruct (nth_in_or_default (i - 1) G []) as [H| ->]; [now apply cycle_inside | easy].
  Qed.

  Lemma C_rename i : C (rename f G) i = map f (C G i).
  Proof. exact (map_nth (map f) G [] _). Qed.

  Lemma In_renamed v c : In v (concat G) -> inside c -> (In (f v) (map f c) <-> In v c).
  Proof.
    intros Hv Hc. split; [|apply in_map]. intros (u & E & Hu)%in_map_iff.
    apply Injective in E; auto. congruence.
  Qed.

  Lemma member_renamed v c : In v (concat G) -> inside c -> member (f v) (map f c) = member v c.
  Proof. intros. apply eq_true_iff_eq. rewrite !member_In. now apply In_renamed. Qed.

  Lemma shared_renamed c c' : inside c -> inside c' ->
    shared (map f c) (map f c') = map f (shared c c').
  Proof.
    intros Hc Hc'. induction c as [|v c IH]; [easy|]. apply incl_cons_inv in Hc as [Hv Hc].
    simpl. rewrite member_renamed, IH by assumption. now destruct (member v c').
  Qed.

  Lemma equal_renamed c c' : inside c -> inside c' -> (map f c = map f c' <-> c = c').
  Proof.
    intros H H'. split; [|congruence]. revert c' H'.
    induction c as [|v c IH]; intros [|v' c'] H'; try easy.
    apply incl_cons_inv in H as [], H' as []. intros [= ]. f_equal; auto.
  Qed.

  Lemma E1_renamed : E1 (rename f G) <-> E1 G.
  Proof.
    assert (forall i j, incl (C (rename f G) i) (C (rename f G) j) <-> incl (C G i) (C G j)) as H.
    { intros i j. rewrite !C_rename. split; [|apply incl_map]. intros Inc v Hv.
      apply In_renamed; [exact (C_inside i v Hv) | apply C_inside | now apply Inc, in_map]. }
    unfold E1. setoid_rewrite H. unfold rename. now rewrite map_length.
  Qed.

  Lemma E2_renamed : E2 (rename f G) <-> E2 G.
  Proof.
    assert (forall n i j l, map f (firstn n (C G i)) = map f (shared (C G j) (C G l)) <->
                            firstn n (C G i) = shared (C G j) (C G l)) as H.
    { intros. apply equal_renamed; intros v Hv.
      - apply (C_inside i). rewrite <- (firstn_skipn n). auto using in_or_app.
      - apply (C_inside j). now apply filter_In in Hv. }
    unfold E2. cbv zeta.
    replace (length (rename f G)) with (length G) by (symmetry; apply map_length).
    split; intros All i Hi%All; revert Hi;
      now rewrite !C_rename, shared_renamed, map_length, !firstn_map, !H by apply C_inside.
  Qed.

  Lemma E3_renamed : E3 (rename f G) <-> E3 G.
  Proof.
    unfold E3. setoid_rewrite C_rename. unfold rename. rewrite map_length. split.
    - intros H v i j l Hi Hl First Last.
      apply In_renamed; [exact (C_inside i v First) | apply C_inside |].
      apply (H _ i j l); auto using in_map.
    - intros H ? i j l Hi Hl (v & <- & First)%in_map_iff Last. apply in_map, (H v i j l); auto.
      apply In_renamed; [exact (C_inside i v First) | apply C_inside | exact Last].
  Qed.

  Lemma cycle_matrix_renamed : cycle_matrix (rename f G) = cycle_matrix G.
  Proof.
    unfold cycle_matrix. rewrite vertices_injective by exact Injective. unfold rename.
    rewrite map_map. apply map_ext_in. intros c Hc%cycle_inside. rewrite map_map.
    apply map_ext_in. intros v Hv%vertices_members. now apply member_renamed.
  Qed.

  Lemma stack_word_renamed : stack_word (rename f G) = stack_word G.
  Proof.
    unfold stack_word. f_equal.
    replace ([] :: rename f G ++ [[]]) with (map (map f) ([] :: G ++ [[]]))
      by (simpl; now rewrite map_app).
    assert (Forall inside ([] :: G ++ [[]])) as H.
    { apply Forall_forall. intros c [<-|[?%cycle_inside|[<-|[]]]%in_app_or]; easy. }
    induction H as [|c l Hc H IH]; [easy|]. destruct H as [|c' l Hc' _]; [easy|]. cbn [map] in *.
    rewrite !pairwise_cons, IH. unfold moves. now rewrite shared_renamed, !map_length.
  Qed.
End Renaming.

Lemma names_are_irrelevant G f : injective_on G f ->
  let H := rename f G in
  (E1 H <-> E1 G) /\ (E2 H <-> E2 G) /\ (E3 H <-> E3 G) /\
  cycle_matrix H = cycle_matrix G /\ stack_word H = stack_word G.
Proof.
  cbv zeta.
  auto 7 using E1_renamed, E2_renamed, E3_renamed, cycle_matrix_renamed, stack_word_renamed.
Qed.
