(** E1, E2 and E3 without indices: what each asks of the first cycle, and what
    it leaves to the others. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics.
Import ListNotations.

Lemma C_next c G i : C (c :: G) (S (S i)) = C G (S i).
Proof. unfold C. simpl. now rewrite Nat.sub_0_r. Qed.

Lemma In_cycles c G : In c G <-> exists i, i < length G /\ C G (S i) = c.
Proof.
  unfold C. simpl. setoid_rewrite Nat.sub_0_r. split; [apply In_nth|].
  intros (i & Hi & <-). now apply nth_In.
Qed.

Lemma E1_short G : length G <= 1 -> E1 G.
Proof. intros L i j. lia. Qed.

Lemma E1_cons c G :
  E1 (c :: G) <-> (forall c', In c' G -> ~ incl c c' /\ ~ incl c' c) /\ E1 G.
Proof.
  unfold E1. cbn [length]. split.
  - intros H. split.
    + intros c' (i & Hi & <-)%In_cycles. rewrite <- (C_next c).
      split; [apply (H 1) | apply (H _ 1)]; lia.
    + intros [|i] [|j] Hi Hj N; try lia. rewrite <- !(C_next c G). apply H; lia.
  - intros [First Rest] [|[|i]] [|[|j]] Hi Hj N; try lia; rewrite !C_next.
    + apply First, In_cycles. exists j. split; [lia | reflexivity].
    + apply First, In_cycles. exists i. split; [lia | reflexivity].
    + apply Rest; lia.
Qed.

(** E2 between two cycles. *)
Definition E2_cycles (c c' : cycle) :=
  let s := shared c c' in firstn (length s) c = s /\ firstn (length s) c' = s.

Lemma E2_consecutive G : E2 G <-> consecutive E2_cycles G.
Proof. reflexivity. Qed.

Lemma E3_short G : length G <= 1 -> E3 G.
Proof. intros L v i j l Hi Hl. replace j with i by lia. auto. Qed.

(** A vertex of the first cycle that is ever seen again is in the second. *)
Lemma E3_cons c c' G :
  E3 (c :: c' :: G) <->
  (forall v, In v c -> In v (concat (c' :: G)) -> In v c') /\ E3 (c' :: G).
Proof.
  unfold E3. split.
  - intros H. split.
    + intros v Hv (later & (l & Hl & <-)%In_cycles & Hv')%in_concat.
      rewrite <- (C_next c) in Hv'. apply (H v 1 2 (S (S l))); auto. simpl in *. lia.
    + intros v [|i] [|j] [|l] Hi Hl; try lia. rewrite <- !(C_next c (c' :: G)).
      apply H; simpl in *; lia.
  - intros [First Rest] v i [|[|j]] l Hi Hl; [lia | now replace i with 1 by lia |].
    destruct l as [|[|l]]; try lia. cbn [length] in *.
    destruct i as [|[|i]]; [lia | |]; rewrite !(C_next c); [|apply Rest; lia].
    intros Hv Hv'. apply (Rest v 1 (S j) (S l)); auto; try lia.
    apply First, in_concat; [exact Hv|]. eexists. split; [|exact Hv'].
    apply In_cycles. exists l. split; [simpl; lia | reflexivity].
Qed.

Lemma well_formed_cons c c' G :
  digraph_well_formed (c :: c' :: G) <-> (c <> [] /\ NoDup c) /\ digraph_well_formed (c' :: G).
Proof.
  unfold digraph_well_formed. rewrite <- !Forall_forall, (Forall_cons_iff _ c). now intuition.
Qed.

(** All that the amended characterisation asks of a digraph. *)
Definition amended (G : digraph) := digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G.

Lemma amended_single c : amended [c] <-> c <> [] /\ NoDup c.
Proof.
  split.
  - intros [[_ H] _]. apply H, in_eq.
  - intros H. split; [split; [discriminate | now intros c' [<-|[]]]|].
    rewrite E2_consecutive. auto using E1_short, consecutive_short, E3_short.
Qed.

Lemma amended_cons c c' G :
  amended (c :: c' :: G) <->
  (c <> [] /\ NoDup c) /\
  (forall later, In later (c' :: G) -> ~ incl c later /\ ~ incl later c) /\
  E2_cycles c c' /\
  (forall v, In v c -> In v (concat (c' :: G)) -> In v c') /\
  amended (c' :: G).
Proof.
  unfold amended.
  rewrite well_formed_cons, (E1_cons c), !E2_consecutive, consecutive_cons, E3_cons. tauto.
Qed.
