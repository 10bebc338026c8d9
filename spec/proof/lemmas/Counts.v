(** The bijection carries the counts of words over to matrices and digraphs. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions.
From DyckMatrix Require Import Bijection Digraphs Canonical Sizes Ballots.
Import ListNotations.

Lemma counted_once {A} (P : A -> Prop) n n' : counted P n -> counted P n' -> n = n'.
Proof.
  intros (l & Distinct & H & <-) (l' & Distinct' & H' & <-).
  apply Nat.le_antisymm; apply NoDup_incl_length; auto; intros a; now rewrite H, H'.
Qed.

Lemma counted_across {A B} (P : A -> Prop) (Q : B -> Prop) f g n :
  (forall a, P a -> Q (f a) /\ g (f a) = a) -> (forall b, Q b -> P (g b) /\ f (g b) = b) ->
  counted P n -> counted Q n.
Proof.
  intros There Back (l & Distinct & H & <-). exists (map f l). split; [|split; [|apply map_length]].
  - apply NoDup_map_iff; [exact Distinct|]. intros a a' [_ E]%H%There [_ E']%H%There. congruence.
  - intros b. rewrite in_map_iff. split; [now intros (a & <- & []%H%There)|].
    intros [?%H ?]%Back. eauto.
Qed.

Lemma counted_same {A} (P Q : A -> Prop) n : (forall a, P a <-> Q a) -> counted P n -> counted Q n.
Proof. intros H. apply (counted_across P Q id id); intros a; unfold id; now rewrite H. Qed.

(** [rows] is any condition on the number of peaks, rows or cycles. *)
Lemma words_to_matrices k (rows : nat -> Prop) n : 1 <= k ->
  counted (fun w => word_of_size k w /\ rows (peak_count w)) n ->
  counted (fun M => matrix_of_size k M /\ rows (height M)) n.
Proof.
  intros Hk. apply (counted_across _ _ get_matrix get_dyck_word).
  - intros w [[Hw <-] R]. assert (W3 w) as N by now intros ->.
    destruct (get_matrix_valid w Hw N), (word_returns w Hw N), (get_matrix_shape w Hw N) as [? ->].
    unfold matrix_of_size. tauto.
  - intros M [(HM & H3 & <-) R]. destruct (get_dyck_word_valid M HM) as [Hw N].
    destruct (get_matrix_shape _ Hw N) as [Width <-]. unfold word_of_size.
    rewrite matrix_returns in * by assumption. auto.
Qed.

Lemma matrices_to_digraphs k (rows : nat -> Prop) n :
  counted (fun M => matrix_of_size k M /\ rows (height M)) n ->
  counted (fun G => digraph_of_size k G /\ rows (length G)) n.
Proof.
  apply (counted_across _ _ cycle_digraph cycle_matrix).
  - intros M [(HM & H3 & <-) R]. pose proof (cycle_digraph_vertices M HM H3) as V.
    split; [split|]; [| unfold cycle_digraph; now rewrite map_length |
                      now apply matrix_returns_from_digraph].
    split; [now apply cycle_digraph_valid|]. now rewrite (renumber_fixed _ _ V), V, seq_length.
  - intros G [((WF & H1 & H2 & H3) & Fixed & <-) R].
    destruct (cycle_matrix_valid G WF H1 H2 H3) as (HM & Last & E). rewrite Fixed in E.
    pose proof (cycle_digraph_vertices _ HM Last) as V. rewrite E in V.
    unfold matrix_of_size. rewrite V, seq_length.
    replace (height (cycle_matrix G)) with (length G) by (symmetry; apply map_length). tauto.
Qed.

Lemma matrices_catalan k : 1 <= k -> counted (matrix_of_size k) (catalan k).
Proof.
  intros Hk. eapply counted_same, (words_to_matrices k (fun _ => True) _ Hk); [simpl; tauto|].
  eapply counted_same, words_catalan. tauto.
Qed.

Lemma digraphs_catalan k : 1 <= k -> counted (digraph_of_size k) (catalan k).
Proof.
  intros Hk. eapply counted_same, (matrices_to_digraphs k (fun _ => True)); [simpl; tauto|].
  eapply counted_same, (matrices_catalan k Hk). tauto.
Qed.

Lemma matrices_narayana k n : 1 <= k -> 1 <= n ->
  counted (fun M => matrix_of_size k M /\ height M = n) (narayana k n).
Proof. intros Hk Hn. now apply (words_to_matrices k (fun p => p = n)), words_narayana. Qed.

Lemma digraphs_narayana k : 1 <= k ->
  (forall n, 1 <= n -> counted (fun G => digraph_of_size k G /\ length G = n) (narayana k n)) /\
  counted (digraph_of_size k) (catalan k).
Proof.
  intros Hk. split; [|now apply digraphs_catalan].
  intros n Hn. now apply (matrices_to_digraphs k (fun p => p = n)), matrices_narayana.
Qed.
