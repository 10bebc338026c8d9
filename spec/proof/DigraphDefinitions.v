(** Edges and degrees, and what it is to be the digraph of a Dyck matrix (section 2). *)

From Coq Require Import Arith Bool List.
From DyckMatrix Require Import Definitions PathDefinitions.
Import ListNotations.

(** Each edge is its tail and its head. Parallel edges are kept. *)
Definition cycle_edges (c : cycle) : list (nat * nat) := pairwise pair (c ++ firstn 1 c).
Definition edges (G : digraph) := flat_map cycle_edges G.

Definition out_degree (G : digraph) (v : nat) := count_occ Nat.eq_dec (map fst (edges G)) v.
Definition in_degree (G : digraph) (v : nat) := count_occ Nat.eq_dec (map snd (edges G)) v.

Definition column_sum (M : matrix) (j : nat) := count_occ bool_dec (column M j) true.

(** G is H, up to the names of its vertices. *)
Definition renames_to (G H : digraph) := exists f, injective_on G f /\ H = rename f G.

Definition of_a_dyck_matrix (G : digraph) :=
  exists M, dyck_matrix M /\ renames_to G (cycle_digraph M).

(** The same as the audit tests it, on the one matrix that can serve. *)
Definition has_dyck_matrix (G : digraph) :=
  dyck_matrix (cycle_matrix G) /\ cycle_digraph (cycle_matrix G) = renumber G.

(** Each of the cycles G keeps a proper prefix of the one before it, starting from c, and adds at
    least one vertex. No added vertex has been seen before. *)
Fixpoint stack_steps (seen : list nat) (c : cycle) (G : digraph) : Prop :=
  match G with
  | [] => True
  | c' :: rest => exists kept dropped added,
      c = kept ++ dropped /\ c' = kept ++ added /\ dropped <> [] /\ added <> [] /\
      (forall v, In v added -> ~ In v seen) /\ stack_steps (seen ++ added) c' rest
  end.

Definition stack_cycles (G : digraph) := stack_steps (hd [] G) (hd [] G) (tl G).
