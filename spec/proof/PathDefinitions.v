(** The shape of a word: its path (section 1), its slopes, descents, peaks and
    valleys (section 3), and our description of its digraph by a stack. *)

From Coq Require Import Arith Bool List.
From DyckMatrix Require Import Definitions.
Import ListNotations.

(** * The path *)

(** The points (east, north) that are visited from a given one. *)
Fixpoint path_from (east north : nat) (w : word) : list (nat * nat) :=
  (east, north) :: match w with
                   | [] => []
                   | x :: rest => path_from east (S north) rest
                   | D :: rest => path_from (S east) north rest
                   end.

Definition dyck_path (points : list (nat * nat)) :=
  (forall east north, In (east, north) points -> east <= north) /\
  exists n, last points (0, 0) = (n, n).

(** (x^m D^m)^n *)
Definition blocks (m n : nat) : word := concat (repeat (repeat x m ++ repeat D m) n).

(** * Runs and turns *)

Definition same_letter (l l' : letter) : bool :=
  match l, l' with x, x | D, D => true | _, _ => false end.

(** The lengths of the maximal runs of l, when n copies of l have just been read. *)
Fixpoint runs (l : letter) (n : nat) (w : word) : list nat :=
  let ended := if n =? 0 then [] else [n] in
  match w with
  | [] => ended
  | next :: rest => if same_letter next l then runs l (S n) rest else ended ++ runs l 0 rest
  end.

Definition slopes := runs x 0.
Definition descents := runs D 0.

(** The position of the a in each factor ab, when the first letter has position i. *)
Fixpoint factors (a b : letter) (i : nat) (w : word) : list nat :=
  match w with
  | l :: (l' :: _) as rest =>
      (if same_letter l a && same_letter l' b then [i] else []) ++ factors a b (S i) rest
  | _ => []
  end.

Definition peaks := factors x D 1.
Definition valleys := factors D x 1.

(** The x's less the D's among the first i letters. *)
Definition level (w : word) (i : nat) := count x (firstn i w) - count D (firstn i w).

Definition peak_heights (w : word) := map (level w) (peaks w).
Definition valley_heights (w : word) := map (level w) (valleys w).

Fixpoint without_final_descent (w : word) : word :=
  match w with
  | [] => []
  | l :: rest => match l, without_final_descent rest with D, [] => [] | _, s => l :: s end
  end.

(** * Consecutive items *)

(** f of each item and the next. *)
Fixpoint pairwise {A B} (f : A -> A -> B) (l : list A) : list B :=
  match l with a :: (b :: _) as rest => f a b :: pairwise f rest | _ => [] end.

(** P holds of each row, or cycle, and the next. *)
Definition each_pair {A} (P : list A -> list A -> Prop) (l : list (list A)) :=
  forall i, 1 <= i < length l -> P (nth (i - 1) l []) (nth (i + 1 - 1) l []).

(** * The digraph of a word *)

Definition word_digraph (w : word) : digraph := cycle_digraph (get_matrix w).

(** The vertices of c that are not in c'. *)
Definition except (c c' : cycle) := filter (fun v => negb (member v c')) c.

Definition shared_counts : digraph -> list nat := pairwise (fun c c' => length (shared c c')).

(** * The stack

    An x pushes its number, and a D pops. The top of a stack is its head, and
    [seen] counts the x's so far. *)

(** The x's that are unmatched at the end of w. *)
Fixpoint unmatched (stack : list nat) (seen : nat) (w : word) : list nat :=
  match w with
  | [] => stack
  | x :: rest => unmatched (S seen :: stack) (S seen) rest
  | D :: rest => unmatched (tl stack) seen rest
  end.

(** The stack gives a cycle whenever a D finds the latest x on top. *)
Fixpoint stack_digraph (stack : list nat) (seen : nat) (w : word) : digraph :=
  match w with
  | [] => []
  | x :: rest => stack_digraph (S seen :: stack) (S seen) rest
  | D :: rest =>
      (if hd 0 stack =? seen then [rev stack] else []) ++ stack_digraph (tl stack) seen rest
  end.

(** From c to c', pop what they do not share, and push the rest. *)
Definition moves (c c' : cycle) : word :=
  let kept := length (shared c c') in repeat D (length c - kept) ++ repeat x (length c' - kept).

Definition stack_word (G : digraph) : word := concat (pairwise moves ([] :: G ++ [[]])).
