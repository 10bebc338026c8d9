(** Renumbering by first appearance can be undone, and leaves the cycle matrix alone. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics.
Import ListNotations.

Lemma In_visit l v : forall seen, In v (fold_left visit l seen) <-> In v seen \/ In v l.
Proof.
  induction l as [|u l IH]; intros seen; simpl; [tauto|]. rewrite IH. unfold visit.
  destruct (member u seen) eqn:E.
  - apply member_In in E. intuition (subst; auto).
  - rewrite in_app_iff. simpl. tauto.
Qed.

Lemma In_vertices G c v : In c G -> In v c -> In v (vertices G).
Proof. intros Hc Hv. apply In_visit. right. apply in_concat. eauto. Qed.

(** The inverse of [position]. *)
Definition vertex_at (V : list nat) (j : nat) := nth j (0 :: V) 0.

Lemma vertex_at_position V v : In v V -> vertex_at V (position V v) = v.
Proof.
  induction V as [|u V IH]; [easy|]. intros H. simpl.
  destruct (Nat.eqb_spec v u) as [->|N]; [reflexivity|]. destruct H as [|H]; [congruence|].
  specialize (IH H). destruct V as [|u' V]; [easy|]. simpl in *. now destruct (v =? u').
Qed.

Lemma map_position V : NoDup V -> map (position V) V = seq 1 (length V).
Proof.
  induction 1 as [|u V N _ IH]; [reflexivity|]. simpl. rewrite Nat.eqb_refl. f_equal.
  rewrite <- seq_shift, <- IH, map_map. apply map_ext_in. intros v Hv.
  destruct (Nat.eqb_spec v u); congruence.
Qed.

Lemma renumber_undone G : rename (vertex_at (vertices G)) (renumber G) = G.
Proof.
  unfold renumber, rename. rewrite map_map. etransitivity; [|apply map_id].
  apply map_ext_in. intros c Hc. rewrite map_map. etransitivity; [|apply map_id].
  apply map_ext_in. intros v Hv. exact (vertex_at_position _ _ (In_vertices G c v Hc Hv)).
Qed.

(** Distinct numbers in use name distinct vertices. *)
Lemma renumber_distinct G J :
  incl J (concat (renumber G)) -> NoDup J -> NoDup (map (vertex_at (vertices G)) J).
Proof.
  intros Used Distinct. apply (NoDup_map_inv (position (vertices G))).
  rewrite map_map, (map_ext_in _ (fun j => j)), map_id; [exact Distinct|].
  intros j Hj%Used. unfold renumber, rename in Hj. rewrite <- concat_map in Hj.
  apply in_map_iff in Hj as (v & <- & (c & Hc & Hv)%in_concat).
  now rewrite vertex_at_position by exact (In_vertices G c v Hc Hv).
Qed.

(** The rows that record which of the vertices V lie in each cycle. *)
Definition incidence (V : list nat) (G : digraph) : matrix :=
  map (fun c => map (fun v => member v c) V) G.

Lemma cycle_matrix_renumbered G :
  NoDup (vertices G) -> cycle_matrix G = incidence (seq 1 (length (vertices G))) (renumber G).
Proof.
  intros Distinct. unfold cycle_matrix, incidence, renumber, rename.
  rewrite <- (map_position _ Distinct), map_map. apply map_ext_in. intros c Hc.
  rewrite map_map. apply map_ext_in. intros v Hv. apply eq_true_iff_eq. rewrite !member_In.
  split; [apply in_map|]. intros (u & E & Hu)%in_map_iff.
  apply (f_equal (vertex_at (vertices G))) in E.
  rewrite !vertex_at_position in E by eauto using In_vertices. congruence.
Qed.
