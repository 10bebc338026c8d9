(** The Stirling numbers of a word (section 1), and the digraphs that they
    count in our reading of the paper's closing question (section 6). *)

From Coq Require Import ZArith List.
From DyckMatrix Require Import Definitions.
Import ListNotations.
Local Open Scope Z_scope.

(** * Identity (1) *)

(** A power series in x with integer coefficients: [f n] is that of x^n. *)
Definition series := nat -> Z.

Definition monomial (m : nat) : series := fun n => if (n =? m)%nat then 1 else 0.

Definition times_x (f : series) : series := fun n => match n with O => 0 | S n' => f n' end.
Definition derivative (f : series) : series := fun n => Z.of_nat (S n) * f (S n).

(** The last letter acts first. *)
Fixpoint act (w : word) (f : series) : series :=
  match w with
  | [] => f
  | x :: rest => times_x (act rest f)
  | D :: rest => derivative (act rest f)
  end.

(** term 0 + ... + term n. *)
Fixpoint sum_to (n : nat) (term : nat -> Z) : Z :=
  match n with O => term O | S n' => sum_to n' term + term n end.

(** w f is the sum over all k of s(k) x^k D^k f. The two sides are compared at
    each power x^n, where the sum may stop at n: later terms are multiples of
    a higher power. *)
Definition identity_1 (w : word) (s : nat -> Z) (f : series) :=
  forall n, act w f n = sum_to n (fun k => s k * act (repeat x k ++ repeat D k) f n).

(** s is the paper's S_w. *)
Definition stirling_sequence (w : word) (s : nat -> Z) :=
  forall m, identity_1 w s (monomial m).

(** * Quotients *)

(** f identifies no two vertices of one cycle. *)
Definition keeps_apart (G : digraph) (f : nat -> nat) :=
  forall c u v, In c G -> In u c -> In v c -> f u = f v -> u = v.

(** Q has k vertices, and arises from G by identifying vertices, never two of
    one cycle. Its cycles keep their order and their first edges. It is
    numbered by first appearance, so the names that f chooses do not matter. *)
Definition quotient (G : digraph) (k : nat) (Q : digraph) :=
  exists f, keeps_apart G f /\ Q = renumber (rename f G) /\ length (vertices Q) = k.

(** * The recurrence that the Python runs

    Nothing above depends on it. *)

(** The height before each x, in a word that starts at height h. *)
Fixpoint x_heights (h : nat) (w : word) : list nat :=
  match w with
  | [] => []
  | x :: rest => h :: x_heights (S h) rest
  | D :: rest => x_heights (h - 1) rest
  end.

(** For an x at height h, entry j becomes the entry before it plus j - h times itself. *)
Fixpoint next_numbers (h j lower : Z) (numbers : list Z) : list Z :=
  match numbers with
  | [] => [lower]
  | same :: rest => lower + (j - h) * same :: next_numbers h (j + 1) same rest
  end.

Definition stirling_numbers (w : word) : list Z :=
  fold_left (fun numbers h => next_numbers (Z.of_nat h) 0 0 numbers) (x_heights 0 w) [1].
