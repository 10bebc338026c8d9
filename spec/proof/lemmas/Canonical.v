(** Numbering by first appearance picks one digraph from those that differ only
    in the names of their vertices. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics Stacks Renumbering.
Import ListNotations.

Lemma visit_seen seen v : In v seen -> visit seen v = seen.
Proof. intros H%member_In. unfold visit. now rewrite H. Qed.

Lemma visit_unseen seen v : ~ In v seen -> visit seen v = seen ++ [v].
Proof. intros H%member_not_In. unfold visit. now rewrite H. Qed.

Lemma visits_extend l : forall seen, exists more, fold_left visit l seen = seen ++ more.
Proof.
  induction l as [|v l IH]; intros seen; simpl; [exists []; now rewrite app_nil_r|].
  destruct (IH (visit seen v)) as [more ->]. unfold visit.
  destruct (member v seen); rewrite <- ?app_assoc; eauto.
Qed.

Lemma vertices_members G v : In v (vertices G) <-> In v (concat G).
Proof. unfold vertices. rewrite In_visit. simpl. tauto. Qed.

Lemma vertices_distinct G : NoDup (vertices G).
Proof.
  unfold vertices. induction (concat G) as [|v l IH] using rev_ind; [constructor|].
  rewrite fold_left_app. simpl. destruct (in_dec Nat.eq_dec v (fold_left visit l [])).
  - now rewrite visit_seen.
  - rewrite visit_unseen by assumption. apply NoDup_app_iff.
    repeat split; [exact IH | repeat constructor; easy | now intros u Hu [<-|[]]].
Qed.

Lemma vertices_rename f G : vertices (rename f G) = fold_left visit (map f (vertices G)) [].
Proof.
  unfold vertices, rename. rewrite <- concat_map.
  induction (concat G) as [|v l IH] using rev_ind; [reflexivity|].
  rewrite map_app, !fold_left_app, IH. simpl. set (V := fold_left visit l []).
  destruct (in_dec Nat.eq_dec v V).
  - rewrite !visit_seen; auto. apply In_visit. auto using in_map.
  - now rewrite (visit_unseen V), map_app, fold_left_app.
Qed.

Lemma NoDup_map_iff {A B} (f : A -> B) l : NoDup l ->
  (NoDup (map f l) <-> forall u v, In u l -> In v l -> f u = f v -> u = v).
Proof.
  induction 1 as [|a l New _ IH]; simpl; [split; [easy | constructor]|].
  rewrite NoDup_cons_iff, IH, in_map_iff. split.
  - intros [N H] u v [<-|Hu] [<-|Hv] E; auto; destruct N; eauto.
  - intros H. split; [|auto]. intros (u & E & Hu). apply H in E; auto. congruence.
Qed.

Lemma NoDup_map_cons {A} (a : A) l : NoDup l -> NoDup (map (cons a) l).
Proof. intros H. apply NoDup_map_iff; [exact H | congruence]. Qed.

Lemma vertices_injective f G : injective_on G f -> vertices (rename f G) = map f (vertices G).
Proof.
  intros H. rewrite vertices_rename. apply (visit_new _ []).
  apply NoDup_map_iff; [apply vertices_distinct|]. intros u v. rewrite !vertices_members. apply H.
Qed.

Lemma rename_rename f g G : rename g (rename f G) = rename (fun v => g (f v)) G.
Proof. unfold rename. rewrite map_map. apply map_ext. intros c. apply map_map. Qed.

Lemma rename_agree f g G : rename f G = rename g G <-> map f (vertices G) = map g (vertices G).
Proof.
  unfold rename. rewrite !map_ext_in_iff. setoid_rewrite map_ext_in_iff.
  setoid_rewrite vertices_members. setoid_rewrite in_concat. firstorder.
Qed.

Lemma rename_id G : rename (fun v => v) G = G.
Proof. unfold rename. rewrite <- (map_id G) at 2. apply map_ext, map_id. Qed.

Lemma position_injective G : injective_on G (position (vertices G)).
Proof.
  intros u v Hu%vertices_members Hv%vertices_members E.
  now rewrite <- (vertex_at_position _ u Hu), E, vertex_at_position.
Qed.

Lemma vertices_renumber G : vertices (renumber G) = seq 1 (length (vertices G)).
Proof.
  unfold renumber. rewrite vertices_injective by apply position_injective.
  apply map_position, vertices_distinct.
Qed.

Lemma renumber_fixed G k : vertices G = seq 1 k -> renumber G = G.
Proof.
  intros E. rewrite <- (rename_id G) at 2. apply rename_agree.
  now rewrite map_position, map_id, E, seq_length by apply vertices_distinct.
Qed.

Lemma renumber_rename f G : injective_on G f -> renumber (rename f G) = renumber G.
Proof.
  intros H. unfold renumber. rewrite rename_rename. apply rename_agree.
  rewrite <- (map_map f), <- (vertices_injective f G H), !map_position by apply vertices_distinct.
  now rewrite vertices_injective, map_length.
Qed.

Lemma renumber_canonical G G' :
  renumber G = renumber G' <-> exists f, injective_on G f /\ rename f G = G'.
Proof.
  split; [|intros (f & H & <-); symmetry; now apply renumber_rename].
  intros E. set (f v := vertex_at (vertices G') (position (vertices G) v)).
  assert (rename f G = G') as Renamed.
  { rewrite <- (renumber_undone G'), <- E. unfold renumber. now rewrite rename_rename. }
  exists f. split; [|exact Renamed]. intros u v Hu Hv Same.
  unfold renumber in E. rewrite <- Renamed, rename_rename, rename_agree, map_ext_in_iff in E.
  apply (position_injective G); auto. rewrite !E, Same; now rewrite ?vertices_members.
Qed.
