(** The values on which the published statements fail. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Digraphs Deciders.
Import ListNotations.

(** The empty word gives one row and no column, which is no Dyck matrix. *)
Lemma empty_word_fails :
  ~ (forall w, dyck_word w -> dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w).
Proof.
  intros H. destruct (H []) as [[WF _] _].
  - split; [now apply W1b_iff | reflexivity].
  - now apply matrix_well_formedb_iff in WF.
Qed.

(** The matrix (1 0) meets M1 and M2, and its second column is all 0's. *)
Lemma one_zero_is_dyck : dyck_matrix [[true; false]].
Proof. unfold dyck_matrix. now rewrite <- matrix_well_formedb_iff, <- M1b_iff, <- M2b_iff. Qed.

(** Its word is xD, whose matrix is (1). *)
Lemma one_zero_does_not_return : ~ (forall M, dyck_matrix M -> get_matrix (get_dyck_word M) = M).
Proof. intros H. discriminate (H _ one_zero_is_dyck). Qed.

Lemma one_zero_has_empty_column : ~ (forall M, dyck_matrix M -> column_claim M).
Proof.
  intros H. destruct (H _ one_zero_is_dyck 2) as (p & [|q] & s & Positive & E); [auto | lia |].
  pose proof (in_elt true (repeat false p) (repeat true q ++ repeat false s)) as One.
  cbn [repeat app] in E. rewrite <- E in One. now destruct One as [|[|[|]]].
Qed.

(** These cycles meet E1 and E2, but vertex 1 skips the second. Under any names
    it still does, and the digraph of a Dyck matrix meets E3. *)
Definition skipping : digraph := [[1; 2]; [3]; [1; 4]].

Lemma skipping_has_no_matrix f M :
  injective_on skipping f -> dyck_matrix M -> cycle_digraph M <> rename f skipping.
Proof.
  intros Injective (_ & _ & _ & H3)%cycle_digraph_valid E. rewrite E in H3.
  destruct (H3 (f 1) 1 2 3) as [Same|[]]; simpl; auto.
  apply Injective in Same; simpl; auto. discriminate.
Qed.

Lemma skipping_fails :
  ~ (forall G, digraph_well_formed G ->
       (E1 G /\ E2 G <->
        exists M f, dyck_matrix M /\ injective_on G f /\ cycle_digraph M = rename f G)).
Proof.
  intros H. destruct (H skipping) as [(M & f & HM & Injective & E) _].
  - now apply digraph_well_formedb_iff.
  - now rewrite <- E1b_iff, <- E2b_iff.
  - exact (skipping_has_no_matrix f M Injective HM E).
Qed.
