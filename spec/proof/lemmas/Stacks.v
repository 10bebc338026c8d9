(** E1, E2 and E3 hold exactly when the cycles are the states of a stack:
    each pops at least one vertex off the one before, and pushes at least one
    that has never been seen. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics Cycles.
Import ListNotations.

(** [stacks c G F]: the cycles G follow c, and push the vertices F in order. *)
Inductive stacks : cycle -> digraph -> list nat -> Prop :=
| stacks_end c : stacks c [] []
| stacks_step p v q u f G F :
    stacks (p ++ u :: f) G F ->
    stacks (p ++ v :: q) ((p ++ u :: f) :: G) ((u :: f) ++ F).

(** A whole digraph, with all the vertices that it pushes. *)
Inductive stacked : digraph -> list nat -> Prop :=
| stacked_intro c G F : c <> [] -> stacks c G F -> stacked (c :: G) (c ++ F).

Lemma stacks_vertices {c G F} : stacks c G F -> forall v, In v (concat (c :: G)) <-> In v (c ++ F).
Proof.
  induction 1 as [|p v q u f G F _ IH]; intros z; [reflexivity|].
  rewrite concat_cons, in_app_iff, IH, !in_app_iff. tauto.
Qed.

Lemma stacked_members {G V} : stacked G V -> forall v, In v (concat G) <-> In v V.
Proof. intros [c G' F _ H]. exact (stacks_vertices H). Qed.

Lemma stacks_push {c G F} : stacks c G F -> forall c', In c' G -> exists u, In u c' /\ In u F.
Proof.
  induction 1 as [|p v q u f G F _ IH]; [easy|]. intros c' [<-|Hc].
  - exists u. split; [apply in_elt | apply in_eq].
  - destruct (IH c' Hc) as (z & ? & ?). exists z. auto using in_or_app.
Qed.

Lemma stacked_rename g {G V} : stacked G V -> stacked (rename g G) (map g V).
Proof.
  intros [c G' F N H]. rewrite map_app. constructor; [now destruct c|]. clear N.
  induction H; [constructor|]. cbn [map]. rewrite !map_app in *. now constructor.
Qed.

(** * A stack meets the conditions *)

Lemma shared_prefix p q f :
  (forall v, In v q -> ~ In v (p ++ f)) -> shared (p ++ q) (p ++ f) = p.
Proof.
  intros H. unfold shared. rewrite filter_app, filter_all, filter_none; [apply app_nil_r| |].
  - intros v Hv. now apply member_not_In, H.
  - intros v Hv. apply member_In, in_or_app. auto.
Qed.

(** Distinct vertices stay distinct when those in q are popped, and these never return. *)
Lemma NoDup_pop (p q rest : list nat) :
  NoDup ((p ++ q) ++ rest) <->
  NoDup (p ++ q) /\ NoDup (p ++ rest) /\ forall v, In v q -> ~ In v (p ++ rest).
Proof. rewrite !NoDup_app_iff. setoid_rewrite in_app_iff. firstorder. Qed.

Lemma stacks_amended {c G F} : stacks c G F -> c <> [] -> NoDup (c ++ F) -> amended (c :: G).
Proof.
  induction 1 as [c|p v q u f G F H IH]; intros N Distinct.
  - rewrite app_nil_r in Distinct. now apply amended_single.
  - pose proof Distinct as (_ & _ & Fresh)%NoDup_app_iff.
    apply NoDup_pop in Distinct as (Dc & Drest & Gone). rewrite app_assoc in Drest, Gone.
    setoid_rewrite <- (stacks_vertices H) in Gone.
    apply amended_cons. split; [|split; [|split; [|split]]].
    + auto.
    + intros later Hl. split; intros Inc.
      * apply (Gone v (in_eq _ _)), in_concat. exists later. auto using in_elt.
      * destruct (stacks_push (stacks_step p v q _ _ _ _ H) later Hl) as (z & Hz & HF).
        exact (Fresh z (Inc z Hz) HF).
    + unfold E2_cycles. rewrite shared_prefix; [now rewrite !firstn_prefix|].
      intros z Hz Hz'. apply (Gone z Hz), in_or_app. auto.
    + intros z [Hp|Hq]%in_app_or Hz; [auto using in_or_app | now destruct (Gone z Hq)].
    + apply IH; [now destruct p | exact Drest].
Qed.

Lemma stacked_amended {G V} : stacked G V -> NoDup V -> amended G.
Proof. intros [c G' F N H]. exact (stacks_amended H N). Qed.

(** * Cycles that meet the conditions are a stack *)

Lemma amended_stacks G : forall c, amended (c :: G) -> exists F, stacks c G F /\ NoDup (c ++ F).
Proof.
  induction G as [|c' G IH]; intros c H.
  - exists []. rewrite app_nil_r. split; [constructor | now apply amended_single].
  - apply amended_cons in H as ([_ Dc] & H1 & [Opens Opens'] & H3 & Rest).
    destruct (IH c' Rest) as (F & HS & Drest). destruct (H1 c' (in_eq _ _)) as [Pop Push].
    assert (forall z, In z c -> In z (c' ++ F) -> In z (shared c c')) as Kept.
    { intros z Hz Hz'%(stacks_vertices HS). apply filter_In. rewrite member_In. auto. }
    set (p := shared c c') in *. clearbody p. clear H1 H3 IH Rest.
    assert (exists q, c = p ++ q) as [q ->].
    { exists (skipn (length p) c). rewrite <- Opens at 1. now rewrite firstn_skipn. }
    assert (exists f, c' = p ++ f) as [f ->].
    { exists (skipn (length p) c'). rewrite <- Opens' at 1. now rewrite firstn_skipn. }
    destruct q as [|v q]; [destruct Pop; rewrite app_nil_r; apply incl_appl, incl_refl|].
    destruct f as [|u f]; [destruct Push; rewrite app_nil_r; apply incl_appl, incl_refl|].
    exists ((u :: f) ++ F). split; [now constructor|].
    apply NoDup_pop. rewrite app_assoc. repeat split; auto. intros z Hq Hz.
    apply NoDup_app_iff in Dc as (_ & _ & Apart). apply (Apart z); auto using in_or_app.
Qed.

Lemma amended_stacked {G} : amended G -> exists V, stacked G V /\ NoDup V.
Proof.
  intros H. pose proof H as [[N Cycles] _]. destruct G as [|c G]; [easy|].
  destruct (amended_stacks G c H) as (F & HS & Distinct). exists (c ++ F).
  split; [constructor|]; auto. apply Cycles, in_eq.
Qed.

(** * The order of pushing is the order of first appearance *)

Lemma visit_old p seen : incl p seen -> fold_left visit p seen = seen.
Proof.
  induction p as [|v p IH]; [reflexivity|]. intros [Hv%member_In Hp]%incl_cons_inv.
  simpl. unfold visit at 2. rewrite Hv. auto.
Qed.

Lemma visit_new f : forall seen, NoDup (seen ++ f) -> fold_left visit f seen = seen ++ f.
Proof.
  induction f as [|v f IH]; intros seen H; simpl; [now rewrite app_nil_r|].
  assert (member v seen = false) as New.
  { apply member_not_In. intros Hv. apply (NoDup_remove_2 _ _ _ H), in_or_app. auto. }
  unfold visit at 2. rewrite New, IH; now rewrite <- app_assoc.
Qed.

Lemma visit_stacks {c G F} : stacks c G F -> forall seen,
  incl c seen -> NoDup (seen ++ F) -> fold_left visit (concat G) seen = seen ++ F.
Proof.
  induction 1 as [|p v q u f G F _ IH]; intros seen Inc Distinct; [now rewrite app_nil_r|].
  apply incl_app_inv in Inc as [Inc _]. rewrite app_assoc in *.
  rewrite concat_cons, !fold_left_app, (visit_old p seen Inc), (visit_new (u :: f)).
  - apply IH; [apply incl_app_app|]; auto using incl_refl.
  - now apply NoDup_app_iff in Distinct.
Qed.

Lemma stacked_vertices {G V} : stacked G V -> NoDup V -> vertices G = V.
Proof.
  intros [c G' F _ H] Distinct. unfold vertices. rewrite concat_cons, fold_left_app, (visit_new c).
  - exact (visit_stacks H c (incl_refl c) Distinct).
  - now apply NoDup_app_iff in Distinct.
Qed.
