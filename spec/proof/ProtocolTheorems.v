(** When each op of the extracted program answers, and with what. On other input it
    gives [None], which the driver writes as a refusal. These statements fix
    the functions completely, so their code need not be read. *)

From Coq Require Import List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions.
From DyckMatrix Require Import ProtocolDefinitions.
From DyckMatrix Require Protocol.

(** * The five ops *)

Theorem op_word_to_matrix :
  forall input output, Protocol.word_to_matrix input = Some output <->
    exists w, input = word_json w /\ dyck_word w /\ W3 w /\
      output = matrix_json (get_matrix w).
Proof. exact Protocol.word_to_matrix_answers. Qed.

Theorem op_matrix_to_word :
  forall input output, Protocol.matrix_to_word input = Some output <->
    exists M, input = matrix_json M /\ dyck_matrix M /\ M3 M /\
      output = word_json (get_dyck_word M).
Proof. exact Protocol.matrix_to_word_answers. Qed.

Theorem op_matrix_to_digraph :
  forall input output, Protocol.matrix_to_digraph input = Some output <->
    exists M, input = matrix_json M /\ dyck_matrix M /\ M3 M /\
      output = digraph_json (cycle_digraph M).
Proof. exact Protocol.matrix_to_digraph_answers. Qed.

Theorem op_digraph_to_matrix :
  forall input output, Protocol.digraph_to_matrix input = Some output <->
    exists G, input = digraph_json G /\ positive_vertices G /\
      (digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G) /\
      output = matrix_json (cycle_matrix G).
Proof. exact Protocol.digraph_to_matrix_answers. Qed.

Theorem op_stirling :
  forall input output, Protocol.stirling input = Some output <->
    exists w, input = word_json w /\ dyck_word w /\ W3 w /\
      exists s, stirling_sequence w s /\
        output = array_of Digits (map s (seq 0 (semilength w + 1))).
Proof. exact Protocol.stirling_answers. Qed.

(** * With --conditions: which conditions a well-formed input meets *)

Theorem op_word_conditions :
  forall input output, Protocol.word_conditions input = Some output <->
    exists w, input = word_json w /\ verdicts (W1 w) (W2 w) (W3 w) output.
Proof. exact Protocol.word_conditions_answers. Qed.

Theorem op_matrix_conditions :
  forall input output, Protocol.matrix_conditions input = Some output <->
    exists M, input = matrix_json M /\ matrix_well_formed M /\
      verdicts (M1 M) (M2 M) (M3 M) output.
Proof. exact Protocol.matrix_conditions_answers. Qed.

Theorem op_digraph_conditions :
  forall input output, Protocol.digraph_conditions input = Some output <->
    exists G, input = digraph_json G /\ positive_vertices G /\ digraph_well_formed G /\
      verdicts (E1 G) (E2 G) (E3 G) output.
Proof. exact Protocol.digraph_conditions_answers. Qed.
