(** Rows and cycles that behave as a stack, and the conditions. No algorithm occurs here. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Sizes Cycles Stacks Digraphs Canonical.
From DyckMatrix Require Import Rows Clauses Columns Runs Rules.
Import ListNotations.

(** * Rows *)

Lemma dyck_meets clauses M : dyck_matrix M -> meeting clauses M.
Proof. intros H. now apply follow_meets, dyck_follow. Qed.

Lemma clauses_give_stacks M : matrix_well_formed M -> M1 M -> M2_indices M ->
  meeting [M2_1] M -> meeting [M2_2] M -> meeting [M2_3] M -> stack_rows M.
Proof.
  intros WF First H H1 H2 H3. assert (dyck_matrix M) as HM.
  { repeat (split; [assumption|]). apply M2_follow; [exact WF|]. intros i Hi.
    destruct (H i Hi) as (a & Ha & _ & _ & Order), (H1 i Hi) as (a1 & Ha1 & _ & _ & Copy),
      (H2 i Hi) as (a2 & Ha2 & _ & _ & Clear), (H3 i Hi) as (a3 & _ & _ & _ & Add).
    destruct (index_a_unique Ha Ha1), (index_a_unique Ha Ha2). exists a.
    split; [apply Ha | apply (Order b_lt_c) | apply (Copy M2_1) | apply (Clear M2_2) |
            apply (Add M2_3)]; simpl; auto. }
  destruct (dyck_matrix_corresponds HM) as (w & rows & K & k & Hc & _ & ->).
  destruct (corresponds_dyck_word Hc) as [Hw N].
  apply (rules_give_stacks Hw N); rewrite cycle_digraph_widen; apply (grown_obeys Hc).
Qed.

Lemma stacks_are_dyck M : matrix_well_formed M -> stack_rows M -> dyck_matrix M.
Proof.
  intros WF H. assert (M1 M) by (destruct H as [(h & L & E) _]; exact (run_meets_M1 M h L E)).
  unfold dyck_matrix. auto 7 using abc_M2, stacks_A, stacks_B, stacks_C, stacks_zeros.
Qed.

Lemma stacks_have_word M : matrix_well_formed M -> M3 M -> stack_rows M -> fits_a_word M.
Proof.
  intros WF H3 HM%(stacks_are_dyck M WF).
  destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->). exists w.
  rewrite cycle_digraph_widen, (corresponds_width K H) by lia.
  destruct (corresponds_dyck_word H), (grown_obeys H), (corresponds_sizes H). auto.
Qed.

(** * Cycles *)

Lemma stacks_are_steps {c G F} : stacks c G F ->
  forall seen, NoDup (seen ++ F) -> stack_steps seen c G.
Proof.
  induction 1 as [|p v q u f G F _ IH]; intros seen N; [easy|]. exists p, (v :: q), (u :: f).
  rewrite app_assoc in N. repeat split; auto; try easy.
  apply NoDup_app_iff in N as [(_ & _ & N)%NoDup_app_iff _]. intros z New Old. exact (N z Old New).
Qed.

Lemma steps_are_stacks G : forall seen c, (forall c', In c' G -> NoDup c') -> NoDup seen ->
  stack_steps seen c G -> exists F, stacks c G F /\ NoDup (seen ++ F).
Proof.
  induction G as [|c' G IH]; intros seen c Each N H.
  - exists []. rewrite app_nil_r. auto using stacks_end.
  - destruct H as (p & [|v q] & [|u f] & -> & -> & ? & ? & New & H); try easy.
    apply IH in H as (F & HS & Distinct); auto using in_cons.
    + exists ((u :: f) ++ F). rewrite app_assoc. auto using stacks_step.
    + pose proof (Each _ (in_eq _ _)) as (_ & ? & _)%NoDup_app_iff. apply NoDup_app_iff.
      repeat split; auto. intros z Old Hz. exact (New z Hz Old).
Qed.

Lemma conditions_are_stacks G : digraph_well_formed G -> E1 G -> E2 G -> E3 G -> stack_cycles G.
Proof.
  intros. destruct (@amended_stacked G) as (V & [c G' F _ HS] & N); [now unfold amended|].
  exact (stacks_are_steps HS c N).
Qed.

Lemma stacks_have_matrix G : digraph_well_formed G -> stack_cycles G -> of_a_dyck_matrix G.
Proof.
  intros [N Each] H. assert (exists V, stacked G V /\ NoDup V) as (V & HS & Distinct).
  { destruct G as [|c G]; [easy|]. destruct (Each c (in_eq _ _)).
    apply steps_are_stacks in H as (F & ? & ?); eauto using stacked_intro.
    intros c' Hc. now apply Each, in_cons. }
  pose proof (stacked_vertices HS Distinct) as <-.
  apply (stacked_rename (position (vertices G))) in HS.
  rewrite (Renumbering.map_position _ Distinct) in HS.
  apply stacked_corresponds in HS as (w & rows & Hc & E). eexists.
  split; [apply (corresponds_amended_matrix Hc)|]. exists (position (vertices G)).
  rewrite cycle_digraph_widen. auto using position_injective.
Qed.
