(** The values of the protocol (../protocol.md), and the JSON that stands for each. *)

From Coq Require Import ZArith List.
From DyckMatrix Require Import Definitions.
Import ListNotations.
Local Open Scope Z_scope.

Inductive json :=
| Text (codes : list Z)      (* a string, as the codes of its characters *)
| Number (n : Z)             (* an integer *)
| Digits (n : Z)             (* in a reply, the string that spells n in decimal *)
| Array (items : list json)
| Other.                     (* in a request, any other value, such as true or 1.0 *)

Definition letter_code (l : letter) : Z := match l with x => 120 | D => 68 end.
Definition entry_json (b : bool) : json := Number (if b then 1 else 0).
Definition vertex_json (v : nat) : json := Number (Z.of_nat v).
Definition array_of {A} (item : A -> json) (l : list A) : json := Array (map item l).

Definition word_json (w : word) : json := Text (map letter_code w).
Definition matrix_json : matrix -> json := array_of (array_of entry_json).
Definition digraph_json : digraph -> json := array_of (array_of vertex_json).

(** The protocol has no vertex 0, which the model would allow. *)
Definition positive_vertices (G : digraph) := ~ In O (concat G).

(** An array that says of each of three conditions whether it holds (1) or not (0). *)
Definition verdicts (P Q R : Prop) (output : json) :=
  exists p q r, output = array_of entry_json [p; q; r] /\
    (p = true <-> P) /\ (q = true <-> Q) /\ (r = true <-> R).
