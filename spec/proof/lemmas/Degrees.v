(** The vertices of the digraph of a Dyck matrix, and their degrees. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions.
From DyckMatrix Require Import Basics Matrices Stacks Digraphs Sizes Rows.
Import ListNotations.

Lemma edge_ends z c : forall v : nat,
  map fst (pairwise pair (v :: c ++ [z])) = v :: c /\
  map snd (pairwise pair (v :: c ++ [z])) = c ++ [z].
Proof.
  induction c as [|u c IH]; intros v; [easy|]. cbn [app]. rewrite pairwise_cons. cbn [map].
  now destruct (IH u) as [-> ->].
Qed.

Lemma cycle_degrees c v :
  count_occ Nat.eq_dec (map fst (cycle_edges c)) v = count_occ Nat.eq_dec c v /\
  count_occ Nat.eq_dec (map snd (cycle_edges c)) v = count_occ Nat.eq_dec c v.
Proof.
  destruct c as [|u c]; [easy|]. unfold cycle_edges. cbn [firstn app].
  destruct (edge_ends u c u) as [-> ->]. rewrite count_occ_app. simpl.
  destruct (Nat.eq_dec u v); lia.
Qed.

Lemma occurs_in_ones r v : count_occ Nat.eq_dec (ones r) v = if bit r v then 1 else 0.
Proof.
  destruct (bit r v) eqn:B.
  - apply NoDup_count_occ'; [apply ones_distinct | now apply In_ones].
  - apply count_occ_not_In. now rewrite In_ones, B.
Qed.

Lemma degrees_are_sums M : dyck_matrix M ->
  let G := cycle_digraph M in
  digraph_well_formed G /\ forall v, in_degree G v = column_sum M v /\
  out_degree G v = column_sum M v.
Proof.
  intros HM. split; [now apply cycle_digraph_valid|]. clear HM. intros v.
  unfold in_degree, out_degree, column_sum, edges. induction M as [|r M [In Out]]; [easy|].
  cbn [cycle_digraph map flat_map column]. rewrite !map_app, !count_occ_app.
  destruct (cycle_degrees (ones r) v) as [-> ->]. rewrite occurs_in_ones.
  destruct (bit r v); simpl; auto.
Qed.

Lemma vertices_in_order M : dyck_matrix M ->
  let V := vertices (cycle_digraph M) in V = seq 1 (length V).
Proof.
  intros (w & rows & K & k & H & _ & ->)%dyck_matrix_corresponds. cbv zeta.
  rewrite cycle_digraph_widen, (stacked_vertices (corresponds_stacked H) (seq_NoDup _ _)).
  now rewrite seq_length.
Qed.

Lemma digraph_shape M : dyck_matrix M -> M3 M ->
  length (cycle_digraph M) = height M /\ length (vertices (cycle_digraph M)) = width M.
Proof.
  intros HM H3. split; [apply map_length | now rewrite cycle_digraph_vertices, seq_length].
Qed.
