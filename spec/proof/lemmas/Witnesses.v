(** How a statement is refuted: its hypotheses and its conclusion are decided on a witness. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions StepDefinitions.
From DyckMatrix Require Import ConditionDefinitions Deciders Rows Exactness.
Import ListNotations.

(** A matrix from its 0's and 1's. *)
Definition bits : list (list nat) -> matrix := map (map (Nat.eqb 1)).

(** Tries 0 to 4 for each number that the goal ranges over, and then all the rest at once. *)
Ltac by_trial :=
  compute;
  repeat match goal with
         | |- forall _ : nat, _ => intros [|[|[|[|[|?]]]]]
         | |- _ /\ _ => split
         end;
  try solve [intuition (congruence || lia)].

Ltac by_pairs := repeat (apply each_pair_cons; split); try apply each_pair_single.

(** Some number from 0 to 2 serves. *)
Ltac by_choice rest := solve [exists 0; rest | exists 1; rest | exists 2; rest].

Ltac by_vertices :=
  match goal with |- context [incl ?c ?c'] => rewrite <- (contained_iff c c') end.

(** Proves a condition of a small value. *)
Ltac decided :=
  lazymatch goal with
  | |- dyck_word _ => split; decided
  | |- dyck_matrix _ => split; [|split]; decided
  | |- W1 _ => now apply W1b_iff
  | |- W2 _ => reflexivity
  | |- W3 _ => discriminate
  | |- matrix_well_formed _ => now apply matrix_well_formedb_iff
  | |- M1 _ => now apply M1b_iff
  | |- M2 _ => now apply M2b_iff
  | |- M3 _ => now apply M3b_iff
  | |- digraph_well_formed _ => now apply digraph_well_formedb_iff
  | |- E1 _ => now apply E1b_iff
  | |- E2 _ => now apply E2b_iff
  | |- E3 _ => now apply E3b_iff
  | |- M2_indices _ => unfold M2_indices; decided
  | |- meeting _ _ =>
      by_pairs;
      by_choice ltac:(split; [|split; [|split; [|apply Forall_forall, Forall_fold_right]]];
                      by_trial)
  | |- property_A _ => by_pairs; by_choice by_trial
  | |- property_B _ => by_pairs; by_choice by_trial
  | |- property_C _ =>
      by_pairs; (intros [|u] j [_ End] L; [discriminate End|]);
      apply after_last_one; compute in *; lia
  | |- E1_on_edges _ =>
      intros [|[|[|i]]] [|[|[|j]]]; simpl length; try lia; intros _ _ _ [One _]%incl_cons_inv;
      revert One; by_trial
  | |- E1_if_proper _ => intros c c' [<-|[<-|[]]] [<-|[<-|[]]]; now repeat by_vertices
  | |- E2_on_sets _ => by_pairs; split; now by_vertices
  | |- closed_walks _ => by_trial
  end.

(** Finds that H, a conclusion about a small value, is false. *)
Ltac contradicted H :=
  lazymatch type of H with
  | dyck_word _ => discriminate (proj2 H)
  | dyck_matrix _ => apply proj2, proj2, M2b_iff in H; discriminate H
  | M2 _ => apply M2b_iff in H; discriminate H
  | of_a_dyck_matrix _ =>
      apply of_matrix_amended in H; unfold Cycles.amended in H;
      rewrite <- digraph_well_formedb_iff, <- E1b_iff, <- E2b_iff, <- E3b_iff in H;
      compute in H; intuition discriminate
  | each_column_holds_a_one _ => destruct (H 1 ltac:(by_trial)) as [i One]; revert i One; by_trial
  | column_claim ?M =>
      destruct (H (width M) ltac:(by_trial)) as (p & [|q] & s & ? & E); [lia|];
      assert (In true (column (padded M) (width M))) as One by (rewrite E; apply in_elt);
      revert One; by_trial
  | scans_write_valleys _ =>
      destruct (H 2 ltac:(by_trial) 1 ltac:(by_trial)) as ([|d] & ? & E); [lia | discriminate E]
  | Forall _ _ => apply Forall_inv in H; revert H; by_trial
  | _ => compute in H; congruence
  end.

Ltac refuted H :=
  repeat lazymatch type of H with ?P -> _ => specialize (H ltac:(decided)) end; contradicted H.

Ltac refuted_by witness := let H := fresh in intros H; specialize (H witness); refuted H.

(** The same, for a statement about two values that have one image. *)
Ltac refuted_by_pair one other :=
  let H := fresh in intros H; discriminate (H one other ltac:(decided) ltac:(decided) eq_refl).
