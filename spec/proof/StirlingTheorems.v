(** Identity (1) and the closing question, for all words. *)

From Coq Require Import ZArith List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions.
From DyckMatrix Require Operators Quotients.
Import ListNotations.
Local Open Scope Z_scope.

(** * Identity (1) defines S_w *)

(** This is why the sum in [identity_1] may stop at n. *)
Theorem later_terms_vanish :
  forall f n k, (n < k)%nat -> act (repeat x k ++ repeat D k) f n = 0.
Proof. exact Operators.later_terms_vanish. Qed.

Theorem stirling_sequence_exists :
  forall w, dyck_word w -> exists s, stirling_sequence w s.
Proof. exact Operators.sequence_exists. Qed.

Theorem stirling_sequence_unique :
  forall w s s', dyck_word w -> stirling_sequence w s -> stirling_sequence w s' ->
    forall k, s k = s' k.
Proof. exact Operators.sequence_unique. Qed.

(** What holds for the monomials holds for every series. *)
Theorem identity_holds_for_series :
  forall w s, dyck_word w -> stirling_sequence w s -> forall f, identity_1 w s f.
Proof. exact Operators.identity_on_series. Qed.

(** * The recurrence computes S_w *)

(** Its numbers, followed by 0's, satisfy the identity. *)
Theorem stirling_identity :
  forall w, dyck_word w -> stirling_sequence w (fun k => nth k (stirling_numbers w) 0).
Proof. exact Operators.recurrence_sequence. Qed.

Theorem recurrence_computes_stirling_sequence :
  forall w s, dyck_word w -> stirling_sequence w s ->
    stirling_numbers w = map s (seq 0 (semilength w + 1)) /\
    forall k, (semilength w < k)%nat -> s k = 0.
Proof. exact Operators.recurrence_lists. Qed.

(** (xD)^n has the Stirling numbers of the second kind, by inclusion and exclusion. *)
Theorem ordinary_stirling :
  forall n s k, stirling_sequence (concat (repeat [x; D] n)) s ->
    s k = sum_to k (fun j => (-1) ^ Z.of_nat (k - j) * Z.of_nat (binomial k j) *
                             Z.of_nat j ^ Z.of_nat n) / Z.of_nat (fact k).
Proof. exact Operators.ordinary_numbers. Qed.

(** * The closing question, in our reading

    S_w(k) is the number of quotients with k vertices of the digraph of w. This
    appears to be the theorem of Engbers, Galvin and Hilyard, said of digraphs;
    see prose.md. The empty word has no digraph. *)

Theorem closing_question :
  forall w s k, dyck_word w -> W3 w -> stirling_sequence w s ->
    exists n, counted (quotient (cycle_digraph (get_matrix w)) k) n /\ s k = Z.of_nat n.
Proof. exact Quotients.sequence_counts_quotients. Qed.
