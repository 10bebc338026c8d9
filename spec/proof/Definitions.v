(** The objects, conditions and maps of Codara, D'Antona and Genuzio,
    "Eulerian digraphs and Dyck words, a bijection".

    W1, W2, M1, M2, E1 and E2 are the paper's conditions. W3, M3 and E3 are
    amendments. Rows, columns and cycles count from 1, as in the paper.
    [seq 1 k] is the list 1, ..., k, and [repeat a n] is n copies of a. *)

From Coq Require Import Arith List.
Import ListNotations.

(** * Words (section 1) *)

Inductive letter := x | D.
Notation word := (list letter).

Fixpoint count (l : letter) (w : word) : nat :=
  match l, w with
  | _, [] => 0
  | x, x :: rest | D, D :: rest => 1 + count l rest
  | _, _ :: rest => count l rest
  end.

Definition W1 (w : word) := forall u v, w = u ++ v -> count D u <= count x u.
Definition W2 (w : word) := count D w = count x w.
Definition W3 (w : word) := w <> [].

Definition dyck_word (w : word) := W1 w /\ W2 w.

(** * Matrices (Definition 2.1) *)

(** A matrix is the list of its rows; [true] is 1 and [false] is 0. *)
Notation row := (list bool).
Notation matrix := (list (list bool)).

Definition height (M : matrix) := length M.            (* the paper's n *)
Definition width (M : matrix) := length (hd [] M).     (* the paper's k *)

(** Column j of a row, and the paper's m(i,j). *)
Definition bit (r : row) (j : nat) := nth j (false :: r) false.
Definition entry (M : matrix) (i j : nat) := bit (nth (i - 1) M []) j.

Definition matrix_well_formed (M : matrix) :=
  0 < height M /\ 0 < width M /\ forall r, In r M -> length r = width M.

(** The smallest index with property P, and the greatest such index up to k. *)
Definition smallest (P : nat -> Prop) (a : nat) :=
  P a /\ forall j, 1 <= j < a -> ~ P j.
Definition greatest (k : nat) (P : nat -> Prop) (b : nat) :=
  P b /\ forall j, b < j <= k -> ~ P j.

Definition M1 (M : matrix) :=
  exists h, 0 < h <= width M /\
    forall j, 1 <= j <= width M -> (entry M 1 j = true <-> j <= h).

Definition M2 (M : matrix) :=
  let m := entry M in
  let k := width M in
  forall i, 1 <= i < height M ->
  exists a b c, (1 <= a <= b /\ b < c <= k) /\
    smallest (fun j => m i j = true /\ m (i + 1) j = false) a /\
    greatest k (fun j => m i j = true) b /\
    greatest k (fun j => m (i + 1) j = true) c /\
    (forall j, 1 <= j <= a - 1 -> m (i + 1) j = m i j) /\        (* M2.1 *)
    (forall j, a <= j <= b -> m (i + 1) j = false) /\            (* M2.2 *)
    (forall j, b + 1 <= j <= c -> m (i + 1) j = true) /\         (* M2.3 *)
    (forall j, c + 1 <= j <= k -> m (i + 1) j = false).          (* M2.4 *)

(** The last column holds a 1. *)
Definition M3 (M : matrix) :=
  exists i, 1 <= i <= height M /\ entry M i (width M) = true.

(** A Dyck matrix as published: M3 is not included. *)
Definition dyck_matrix (M : matrix) := matrix_well_formed M /\ M1 M /\ M2 M.

(** * Digraphs (sections 1 and 2) *)

(** A digraph is its cycles in order. A cycle is its vertices in order, from
    the tail of its first edge on. *)
Notation cycle := (list nat).
Notation digraph := (list (list nat)).

Definition C (G : digraph) (i : nat) : cycle := nth (i - 1) G [].
Definition member (v : nat) (c : cycle) : bool := existsb (Nat.eqb v) c.
Definition shared (c c' : cycle) := filter (fun v => member v c') c.

Definition digraph_well_formed (G : digraph) :=
  G <> [] /\ forall c, In c G -> c <> [] /\ NoDup c.

(** No cycle has all its vertices in another; equal sets count as contained. *)
Definition E1 (G : digraph) :=
  forall i j, 1 <= i <= length G -> 1 <= j <= length G -> i <> j ->
    ~ incl (C G i) (C G j).

(** What consecutive cycles share opens both, in the same order. *)
Definition E2 (G : digraph) :=
  forall i, 1 <= i < length G ->
    let s := shared (C G i) (C G (i + 1)) in
    firstn (length s) (C G i) = s /\ firstn (length s) (C G (i + 1)) = s.

(** The cycles through a vertex are consecutive. *)
Definition E3 (G : digraph) :=
  forall v i j l, 1 <= i <= j -> j <= l <= length G ->
    In v (C G i) -> In v (C G l) -> In v (C G j).

(** * getMatrix (section 3)

    The numbers in the margin are the lines of the listing. Its counter D is
    written D' here, since D is the letter. Line 2 is read as "while", line 9
    sets prev where the listing has prec, and M starts with no rows.

    This loop tests before each turn, and the listing's after it. They differ
    on the empty word alone: ListingTheorems.v proves that. *)

(** R1: keep the first k 1's of a row, and turn the others to 0. *)
Fixpoint R1 (k : nat) (r : row) : row :=
  match r, k with
  | [], _ => []
  | true :: rest, S k' => true :: R1 k' rest
  | _ :: rest, _ => false :: R1 k rest
  end.

(** R2: put X - k 1's on the right. *)
Definition R2 (X k : nat) (r : row) : row := r ++ repeat true (X - k).

Definition new_row (X k : nat) (M : matrix) : row := R2 X k (R1 k (last M [])).

Definition widen (k : nat) (r : row) : row := r ++ repeat false (k - length r).
Definition add_row (r : row) (M : matrix) := map (widen (length r)) M ++ [r].

Fixpoint read_word (s : word) (X D' k : nat) (prev : letter) (M : matrix) : matrix :=
  match s, D' <=? X with
  | next :: rest, true =>                                        (* 2, 10 *)
      match next, prev with
      | D, _ => read_word rest X (D' + 1) k D M                  (* 3, 4 *)
      | x, x => read_word rest (X + 1) D' k x M                  (* 5, 6 *)
      | x, D =>
          let M := add_row (new_row X k M) M in                  (* 7, 8 *)
          let k := X - D' in                                     (* 9 *)
          read_word rest (k + 1) 0 k x M                         (* 9 *)
      end
  | _, _ => add_row (new_row X k M) M                            (* 11 to 13 *)
  end.

Definition get_matrix (w : word) : matrix := read_word w 0 0 0 x [].   (* 1 *)

(** * getDyckWord (section 4)

    Line 4 starts j at 1, where the listing has 0. *)

Definition check_window (above below : bool) : word :=
  match above, below with
  | true, false => [D]
  | false, true => [x]
  | _, _ => []
  end.

(** The paper's M'. Its rows count from 0, so those of M keep their numbers. *)
Definition padded (M : matrix) : matrix :=
  let zeros := repeat false (width M) in zeros :: M ++ [zeros].

Definition get_dyck_word (M : matrix) : word :=
  let M' := padded M in                                          (* 2 *)
  let m i j := bit (nth i M' []) j in
  flat_map (fun i =>
    flat_map (fun j => check_window (m (i - 1) j) (m i j))       (* 6 *)
      (seq 1 (width M)))                                         (* 4, 5, 7 *)
    (seq 1 (height M + 1)).                                      (* 1, 3, 8, 9 *)

(** * Claim 1 (section 5): each column of M' is some 0's, some 1's, some 0's *)

Definition column (M : matrix) (j : nat) : list bool := map (fun r => bit r j) M.

Definition column_claim (M : matrix) :=
  forall j, 1 <= j <= width M ->
  exists p q s, (0 < p /\ 0 < q /\ 0 < s) /\
    column (padded M) j = repeat false p ++ repeat true q ++ repeat false s.

(** * Between matrices and digraphs (section 2) *)

(** Cycle i visits the columns in which row i holds a 1, from left to right. *)
Definition ones (r : row) : cycle := filter (bit r) (seq 1 (length r)).
Definition cycle_digraph (M : matrix) : digraph := map ones M.

(** The vertices in order of first appearance. *)
Definition visit (seen : list nat) (v : nat) := if member v seen then seen else seen ++ [v].
Definition vertices (G : digraph) : list nat := fold_left visit (concat G) [].

Definition cycle_matrix (G : digraph) : matrix :=
  let V := vertices G in map (fun c => map (fun v => member v c) V) G.

Definition rename (f : nat -> nat) (G : digraph) : digraph := map (map f) G.
Definition injective_on (G : digraph) (f : nat -> nat) :=
  forall u v, In u (concat G) -> In v (concat G) -> f u = f v -> u = v.

(** Renumbering calls the j-th vertex to appear j. *)
Fixpoint position (V : list nat) (v : nat) : nat :=
  match V with
  | [] => 0
  | u :: rest => if v =? u then 1 else 1 + position rest v
  end.

Definition renumber (G : digraph) : digraph := rename (position (vertices G)) G.
