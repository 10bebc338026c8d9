(** The round trips with no check on their input, and other readings of E1 and E2. *)

From Coq Require Import List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions ListingDefinitions.
Import ListNotations.

Definition word_comes_back (w : word) := get_dyck_word (printed_matrix w) = w.
Definition matrix_comes_back (M : matrix) := printed_matrix (get_dyck_word M) = M.

Definition of_a_word (G : digraph) :=
  exists w, dyck_word w /\ W3 w /\ renames_to G (word_digraph w).

(** No cycle has all its edges in another. *)
Definition E1_on_edges (G : digraph) :=
  forall i j, 1 <= i <= length G -> 1 <= j <= length G -> i <> j ->
    ~ incl (cycle_edges (C G i)) (cycle_edges (C G j)).

(** No cycle has all its vertices in another that has more. *)
Definition E1_if_proper (G : digraph) :=
  forall c c', In c G -> In c' G -> incl c c' -> incl c' c.

(** What consecutive cycles share opens both, in any order. *)
Definition E2_on_sets : digraph -> Prop :=
  each_pair (fun c c' => let s := shared c c' in
    incl s (firstn (length s) c) /\ incl s (firstn (length s) c')).

(** As [digraph_well_formed], but a vertex may occur twice in one cycle. *)
Definition closed_walks (G : digraph) := G <> [] /\ ~ In [] G.
