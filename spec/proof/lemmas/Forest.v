(** The path of a word, and the stack that gives its matrix and its digraph. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions PathDefinitions.
From DyckMatrix Require Import Basics Words Bijection Digraphs Quotients Shapes.
Import ListNotations.

(** * The path *)

Lemma path_closes w : forall east h, dyck_path (path_from east (h + east) w) <-> closes h w.
Proof.
  assert (forall e n e' n' v, dyck_path ((e, n) :: path_from e' n' v) <->
            e <= n /\ dyck_path (path_from e' n' v)) as Step.
  { intros. unfold dyck_path. replace (last (_ :: _) _) with (last (path_from e' n' v) (0, 0))
      by now destruct v.
    simpl In. split; [firstorder|]. intros (L & H & E). split; [|exact E].
    intros a b [[= <- <-]|]; auto. }
  induction w as [|[] w IH]; intros east h; cbn [path_from closes]; rewrite ?Step.
  - split; [intros (_ & n & [= -> E]); lia|]. intros ->.
    split; [now intros a b [[= <- <-]|[]] | now exists east].
  - rewrite <- (IH east (S h)). intuition lia.
  - destruct h as [|h].
    + split; [|lia]. intros [_ [H _]]. specialize (H (S east) east).
      destruct w; simpl in H; intuition lia.
    + rewrite Nat.sub_succ, Nat.sub_0_r, <- (IH (S east) h), Nat.add_succ_comm. intuition lia.
Qed.

Lemma words_are_paths w : dyck_word w <-> dyck_path (path_from 0 0 w).
Proof. now rewrite <- closes_dyck, <- (path_closes w 0 0). Qed.

(** * The cycles are the stacks at the peaks *)

Lemma factors_shift a b w : forall i, factors a b (S i) w = map S (factors a b i w).
Proof.
  induction w as [|l w IH]; intros i; [easy|]. cbn [factors]. destruct w; [easy|].
  rewrite map_app, IH. now destruct (_ && _).
Qed.

Lemma named_unmatched w : forall prev stack seen,
  named prev stack (seq (S seen) (count x w)) w =
  map (fun i => rev (unmatched stack seen (firstn i w))) (factors x D 0 (prev :: w)).
Proof.
  induction w as [|l w IH]; intros prev stack seen; [easy|].
  change (factors x D 0 (prev :: l :: w))
    with ((if same_letter prev x && same_letter l D then [0] else []) ++ factors x D 1 (l :: w)).
  rewrite factors_shift, map_app, map_map.
  destruct l, prev; cbn [count Nat.add seq named]; now rewrite IH.
Qed.

Lemma matrix_of_unmatched w : dyck_word w -> W3 w ->
  get_matrix w =
  map (fun peak => map (fun j => member j (unmatched [] 0 (firstn peak w))) (seq 1 (count x w)))
    (peaks w).
Proof.
  intros Hw N. destruct (get_matrix_valid w Hw N) as [HM H3].
  rewrite <- (matrix_returns_from_digraph _ HM H3). unfold cycle_matrix.
  rewrite word_vertices, named_digraph by assumption. unfold semilength.
  rewrite named_unmatched, map_map. replace (factors x D 0 _) with (peaks w) by now destruct w.
  apply map_ext. intros i. apply map_ext. intros j. apply eq_true_iff_eq.
  now rewrite !member_In, <- in_rev.
Qed.

(** The latest x is on top just after an x. *)
Lemma named_stack w : forall (prev : letter) below seen, Forall (fun v => v < seen) below ->
  let stack := if prev then seen :: below else below in
  closes (length stack) w ->
  stack_digraph stack seen w = named prev stack (seq (S seen) (count x w)) w.
Proof.
  induction w as [|[] w IH]; intros prev below seen Old stack Hw; [easy | |]; simpl in *.
  - apply (IH x); [|exact Hw]. apply (Forall_impl (fun v => v < S seen)) in Old; [|lia].
    destruct prev; [constructor|]; auto.
  - destruct prev; subst stack; [|destruct Old as [|v below L Old]; [easy|]]; simpl in *;
      rewrite Nat.sub_0_r in Hw; rewrite (IH D) by tauto.
    + now rewrite Nat.eqb_refl.
    + destruct (Nat.eqb_spec v seen); [lia | easy].
Qed.

Lemma stack_both_ways w : dyck_word w -> W3 w ->
  stack_digraph [] 0 w = word_digraph w /\ stack_word (word_digraph w) = w.
Proof.
  intros Hw N. split; [|now apply word_moves]. unfold word_digraph.
  rewrite named_digraph by assumption.
  now apply (named_stack w D), closes_dyck.
Qed.
