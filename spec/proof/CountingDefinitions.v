(** What it means to count, and the numbers that the counts come to. *)

From Coq Require Import Arith List.
From DyckMatrix Require Import Definitions.
Import ListNotations.

(** Exactly n values have the property P: some list holds each once, and nothing else. *)
Definition counted {A} (P : A -> Prop) (n : nat) :=
  exists l, NoDup l /\ (forall a, In a l <-> P a) /\ length l = n.

(** Pascal's triangle. *)
Fixpoint binomial (n k : nat) : nat :=
  match n, k with
  | _, 0 => 1
  | 0, S _ => 0
  | S n', S k' => binomial n' k' + binomial n' k
  end.

Definition catalan (k : nat) := binomial (2 * k) k / (k + 1).
Definition narayana (k n : nat) := binomial k n * binomial k (n - 1) / k.

Definition semilength (w : word) := count x w.

(** The number of factors xD. *)
Fixpoint peak_count (w : word) : nat :=
  match w with
  | [] => 0
  | x :: (D :: _) as rest => 1 + peak_count rest
  | _ :: rest => peak_count rest
  end.

(** The words, matrices and digraphs of the bijection that have size k. Of the
    digraphs that differ only in the names of their vertices, one is taken:
    that which is numbered by first appearance. *)
Definition word_of_size (k : nat) (w : word) := dyck_word w /\ semilength w = k.

Definition matrix_of_size (k : nat) (M : matrix) := dyck_matrix M /\ M3 M /\ width M = k.

Definition digraph_of_size (k : nat) (G : digraph) :=
  (digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G) /\ renumber G = G /\ length (vertices G) = k.
