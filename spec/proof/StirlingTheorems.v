(** Identity (1) and the closing question, for all words. *)

From Coq Require Import ZArith List.
From DyckMatrix Require Import Definitions PathDefinitions CountingDefinitions.
From DyckMatrix Require Import StirlingDefinitions.
From DyckMatrix Require Operators Quotients Blocks.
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

(** [stirling-identity]: its numbers, followed by 0's, satisfy the identity. *)
Theorem stirling_identity :
  forall w, dyck_word w -> stirling_sequence w (fun k => nth k (stirling_numbers w) 0).
Proof. exact Operators.recurrence_sequence. Qed.

Theorem recurrence_computes_stirling_sequence :
  forall w s, dyck_word w -> stirling_sequence w s ->
    stirling_numbers w = map s (seq 0 (semilength w + 1)) /\
    forall k, (semilength w < k)%nat -> s k = 0.
Proof. exact Operators.recurrence_lists. Qed.

(** So the next two theorems speak of a sequence that exists. For (xD)^n, m is 1. *)
Theorem blocks_are_dyck_words :
  forall m n, dyck_word (blocks m n).
Proof. exact Blocks.blocks_dyck. Qed.

(** [ordinary-stirling]: (xD)^n has those of the second kind, by inclusion and exclusion. *)
Theorem ordinary_stirling :
  forall n s k, stirling_sequence (concat (repeat [x; D] n)) s ->
    s k = sum_to k (fun j => (-1) ^ Z.of_nat (k - j) * Z.of_nat (binomial k j) *
                             Z.of_nat j ^ Z.of_nat n) / Z.of_nat (fact k).
Proof. exact Operators.ordinary_numbers. Qed.

(** [blocks-stirling]: for (x^m D^m)^n they count the digraphs with n cycles of length m. *)
Theorem blocks_stirling :
  forall m n s k, (1 <= m)%nat -> (1 <= n)%nat -> stirling_sequence (blocks m n) s ->
    exists total, s k = Z.of_nat total /\
      counted (fun G => digraph_well_formed G /\ map (@length _) G = repeat m n /\
                        renumber G = G /\ length (vertices G) = k) total.
Proof. exact Blocks.blocks_count. Qed.

(** * The closing question, in our reading

    This appears to be the theorem of Engbers, Galvin and Hilyard, carried from
    colourings to digraphs as Codara, D'Antona and Hell do; see prose.md. The
    empty word has no digraph. *)

(** [closing-question]: S_w(k) is the number of quotients of the digraph of w with k vertices. *)
Theorem closing_question :
  forall w s k, dyck_word w -> W3 w -> stirling_sequence w s ->
    exists n, counted (quotient (cycle_digraph (get_matrix w)) k) n /\ s k = Z.of_nat n.
Proof. exact Quotients.sequence_counts_quotients. Qed.

(** The list that the tests compare with the Python's holds each quotient once, and nothing else. *)
Theorem quotient_list_is_exact :
  forall w k, dyck_word w -> W3 w ->
    let listed := Quotients.quotient_list w k in
    NoDup listed /\ forall Q, In Q listed <-> quotient (cycle_digraph (get_matrix w)) k Q.
Proof. exact Quotients.quotients_listed. Qed.
