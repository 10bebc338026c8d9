(** The two listings as the paper prints them (sections 3 and 4), with a switch
    for each place where Definitions.v departs from them. The numbers in the
    margin are their lines. *)

From Coq Require Import Arith Bool List.
From DyckMatrix Require Import Definitions.
Import ListNotations.

(** * getMatrix

    The loop never looks at M. So we first list the values that the variables
    have each time that a row is written, and then write the rows. *)

Record variables := Values
  { letters_read : nat; var_X : nat; var_D : nat; var_k : nat; var_prev : letter }.

(** With [prec], line 9 sets a variable of that name, and prev stays as it was. *)
Definition line_9 (prec : bool) (v : variables) : variables :=
  let k := var_X v - var_D v in
  Values (letters_read v) (k + 1) 0 k (if prec then var_prev v else x).

(** One turn of the loop: the values at line 8, if it runs, and those at the end. *)
Definition turn (prec : bool) (next : letter) (v : variables) : list variables * variables :=
  let '(Values n X D' k prev) := v in
  match next, prev with
  | D, _ => ([], Values (n + 1) X (D' + 1) k D)                  (* 3, 4 *)
  | x, x => ([], Values (n + 1) (X + 1) D' k x)                  (* 5, 6 *)
  | x, D => let v := Values (n + 1) X D' k D in                  (* 7, 8 *)
            ([v], line_9 prec v)                                 (* 9 *)
  end.

(** The test is at the end, so the empty word gets a turn too, in which line 3
    finds no D. With [until], line 2 ends the loop when its condition holds, and
    otherwise when it fails. (With [until] the listing would never end once the
    letters are used up, where this stops. On a non-empty Dyck word both end at
    the first letter.) *)
Fixpoint loop (until prec : bool) (s : word) (v : variables) : list variables :=
  let (written, v) := turn prec (hd x s) v in
  written ++ match s with
             | _ :: (_ :: _) as rest =>                          (* 10 *)
                 if xorb until (var_D v <=? var_X v)             (* 2 *)
                 then loop until prec rest v else [v]
             | _ => [v]                                          (* 11, 12 *)
             end.

Definition start := Values 0 0 0 0 x.                            (* 1 *)

(** Lines 7 and 8, or 11 and 12: each earlier row gets X - k 0's. *)
Definition write_row (M : matrix) (v : variables) : matrix :=
  map (fun r => r ++ repeat false (var_X v - var_k v)) M ++ [new_row (var_X v) (var_k v) M].

Definition listing (until prec : bool) (w : word) : matrix :=
  fold_left write_row (loop until prec w start) [].

(** With "while" and prev: the matrix, the values at each row, and those at the end. *)
Definition printed_matrix := listing false false.
Definition row_values (w : word) := loop false false w start.
Definition final_values (w : word) := last (row_values w) start.

(** A guard, which the listing does not have, would fail in these two cases. *)
Definition dips (w : word) := var_X (final_values w) < var_D (final_values w).
Definition unfinished (w : word) := var_D (final_values w) < var_X (final_values w).

(** * getDyckWord

    The result is [None] if the listing reads an entry that does not exist. *)

Definition look_up (M' : matrix) (i j : nat) : option bool :=
  match j with 0 => None | S before => nth_error (nth i M' []) before end.

Definition window (M' : matrix) (i j : nat) : option word :=     (* 6 *)
  match look_up M' (i - 1) j, look_up M' i j with
  | Some above, Some below => Some (check_window above below)
  | _, _ => None
  end.

Fixpoint joined (parts : list (option word)) : option word :=
  match parts with
  | [] => Some []
  | Some part :: rest => option_map (app part) (joined rest)
  | None :: _ => None
  end.

(** Line 4 starts j at [first]. *)
Definition printed_word (first : nat) (M : matrix) : option word :=
  let columns := seq first (width M + 1 - first) in              (* 4, 5, 7 *)
  joined (map (fun i => joined (map (window (padded M) i) columns))
            (seq 1 (height M + 1))).                             (* 1, 3, 8 *)

(** What each turn of the outer loop of [get_dyck_word] writes: one scan for each i. *)
Definition written_scans (M : matrix) : list word :=
  let m i j := bit (nth i (padded M) []) j in
  map (fun i => flat_map (fun j => check_window (m (i - 1) j) (m i j)) (seq 1 (width M)))
    (seq 1 (height M + 1)).

(** * Running totals, for R2 *)

Fixpoint totals (sum : nat) (l : list nat) : list nat :=
  match l with [] => [] | n :: rest => sum + n :: totals (sum + n) rest end.
