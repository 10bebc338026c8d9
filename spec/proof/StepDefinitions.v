(** What the steps of section 5 assume and conclude, each apart from the others. *)

From Coq Require Import Arith List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions.
Import ListNotations.

Definition row_of (M : matrix) (i : nat) : row := nth (i - 1) M [].

(** The last column that holds a 1, or 0 if there is none. *)
Definition last_one (r : row) : nat := last (ones r) 0.

(** * M2, clause by clause *)

Inductive clause := a_le_b | b_lt_c | M2_1 | M2_2 | M2_3 | M2_4.

Definition holds (upper lower : row) (a b c : nat) (name : clause) : Prop :=
  match name with
  | a_le_b => a <= b
  | b_lt_c => b < c
  | M2_1 => forall j, 1 <= j < a -> bit lower j = bit upper j
  | M2_2 => forall j, a <= j <= b -> bit lower j = false
  | M2_3 => forall j, b < j <= c -> bit lower j = true
  | M2_4 => forall j, c < j -> bit lower j = false
  end.

(** Between each row and the next, a, b and c exist, and these clauses hold. *)
Definition meeting (clauses : list clause) : matrix -> Prop :=
  each_pair (fun upper lower =>
    let b := last_one upper in
    let c := last_one lower in
    exists a, smallest (fun j => bit upper j = true /\ bit lower j = false) a /\ 0 < b /\ 0 < c /\
      forall name, In name clauses -> holds upper lower a b c name).

(** The first sentence of M2, which is what an inference gets when it cites M2. *)
Definition M2_indices := meeting [a_le_b; b_lt_c].

Definition all_clauses := [a_le_b; b_lt_c; M2_1; M2_2; M2_3; M2_4].

(** * R1 and R2, as relations between a word and the cycles of any matrix *)

(** Up to the last 1 above, a row has the first k 1's above, for a valley of height k. *)
Definition obeys_R1 (w : word) (G : digraph) :=
  pairwise (fun c c' => filter (fun j => j <=? last c 0) c') G =
  map (fun '(k, c) => firstn k c) (combine (valley_heights w) G).

(** The 1's that each row gains, the column of its last 1, and how many 1's it has. *)
Definition obeys_R2 (w : word) (G : digraph) :=
  pairwise (fun c c' => length (except c' c)) ([] :: G) = slopes w /\
  map (fun c => last c 0) G = totals 0 (slopes w) /\
  map (@length _) G = peak_heights w.

(** * (A), (B) and (C) *)

(** The 1's that have a 1 below them are the first h, which are not all. *)
Definition property_A : matrix -> Prop :=
  each_pair (fun upper lower =>
    exists h, h < length (ones upper) /\ filter (bit lower) (ones upper) = firstn h (ones upper)).

(** Exactly u adjacent 1's start at column b + 1. *)
Definition new_run (upper lower : row) (u : nat) :=
  let b := last_one upper in
  (forall j, b < j <= b + u -> bit lower j = true) /\ bit lower (b + u + 1) = false.

(** With u >= 1 for the printed u > 1. *)
Definition property_B : matrix -> Prop :=
  each_pair (fun upper lower => exists u, 1 <= u /\ new_run upper lower u).

(** Only 0's follow that run. There may be none. *)
Definition property_C : matrix -> Prop :=
  each_pair (fun upper lower =>
    forall u j, new_run upper lower u -> last_one upper + u < j -> bit lower j = false).

(** Our addition: up to column b, a 0 has a 0 below it. *)
Definition zeros_below_zeros : matrix -> Prop :=
  each_pair (fun upper lower =>
    forall j, j <= last_one upper -> bit upper j = false -> bit lower j = false).

(** * The proof of Claim 1 *)

Definition each_column_holds_a_one (M : matrix) :=
  forall s, 1 <= s <= width M -> exists i, 1 <= i <= height M /\ entry M i s = true.

(** m(r,s) is the first 0 of column s that follows a 1. *)
Definition first_drop (M : matrix) (r s : nat) :=
  smallest (fun i => 2 <= i <= height M /\ entry M (i - 1) s = true /\ entry M i s = false) r.

Definition one_to_the_right (M : matrix) :=
  forall r s, first_drop M r s -> exists j, s < j /\ entry M r j = true.

(** Below that 0, column s is at most the b of the row above: M2.1 or M2.2 covers it. *)
Definition only_first_clauses_apply (M : matrix) :=
  forall r s i, first_drop M r s -> r < i <= height M -> s <= last_one (row_of M (i - 1)).

(** No 1 comes after a 1 and then a 0. *)
Definition no_return (M : matrix) :=
  forall s i j l, 1 <= i < j -> j < l <= height M ->
    entry M i s = true -> entry M j s = false -> entry M l s = false.

(** * The scans *)

(** What getDyckWord writes for two rows, and for each two consecutive rows of M'. *)
Definition scan_of (upper lower : row) : word :=
  flat_map (fun '(above, below) => check_window above below) (combine upper lower).

Definition scans (M : matrix) : list word := pairwise scan_of (padded M).

(** The windows of each column of M', from the top, write x and then D. *)
Definition columns_write_xD (M : matrix) :=
  forall s, 1 <= s <= width M -> scan_of (false :: column M s) (column M s ++ [false]) = [x; D].

(** Two rows of M give at least one D, then the u x's of (B), and nothing else. *)
Definition scans_write_valleys : matrix -> Prop :=
  each_pair (fun upper lower => forall u, new_run upper lower u ->
    exists d, 1 <= d /\ scan_of upper lower = repeat D d ++ repeat x u).

(** For each row, how many of its 1's have a 0 below them in M'. *)
Definition dropped_counts (G : digraph) : list nat :=
  pairwise (fun c c' => length (except c c')) (G ++ [[]]).

(** * What our added steps conclude *)

(** The word is slope 1, descent 1, ..., slope n, descent n, and none of these is empty. *)
Definition made_of_runs (w : word) :=
  1 <= length (slopes w) /\ length (descents w) = length (slopes w) /\
  Forall (le 1) (slopes w) /\ Forall (le 1) (descents w) /\
  w = concat (map (fun '(u, d) => repeat x u ++ repeat D d) (combine (slopes w) (descents w))).

(** The first k vertices of c, and then the u numbers that follow its last vertex. *)
Definition next_cycle (c : cycle) (k u : nat) : cycle := firstn k c ++ seq (last c 0 + 1) u.

(** Row 1 has its 1's in the columns 1 to h. Each later row keeps the first 1's of the row above,
    but not all, and adds a run of 1's just after the last of them. *)
Definition stack_rows (M : matrix) :=
  (exists h, 1 <= h /\ ones (row_of M 1) = seq 1 h) /\
  each_pair (fun upper lower => exists k u,
    k < length (ones upper) /\ 1 <= u /\ ones lower = next_cycle (ones upper) k u) M.

(** For some non-empty Dyck word, M obeys R1 and R2 and has a column for each x. *)
Definition fits_a_word (M : matrix) :=
  exists w, dyck_word w /\ W3 w /\
    obeys_R1 w (cycle_digraph M) /\ obeys_R2 w (cycle_digraph M) /\ width M = count x w.
