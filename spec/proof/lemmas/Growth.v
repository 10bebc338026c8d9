(** An inductive form of the bijection, in which a word and its rows grow
    together, a valley at a time. Rows are kept without their final 0's.
    Words.v and Matrices.v prove that it gives exactly the non-empty Dyck words
    and exactly the Dyck matrices. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics.
Import ListNotations.

(** Below the row p 1 t stands p, then 0's under 1 t, then u + 1 new 1's. *)
Definition next_row (p t : row) (u : nat) : row :=
  p ++ repeat false (S (length t)) ++ repeat true (S u).

(** [grows r rs w K]: after the peak whose row is r, the word goes on with w
    and the matrix with the rows rs. The last row has K columns. *)
Inductive grows : row -> list row -> word -> nat -> Prop :=
| grows_end r : grows r [] (repeat D (weight r)) (length r)
| grows_valley p t u rs w K :
    grows (next_row p t u) rs w K ->
    grows (p ++ true :: t) (next_row p t u :: rs)
      (repeat D (S (weight t)) ++ repeat x (S u) ++ w) K.

(** A whole word and all its rows: h + 1 x's give a first row of h + 1 1's. *)
Inductive corresponds : word -> list row -> nat -> Prop :=
| corresponds_intro h rs w K :
    grows (repeat true (S h)) rs w K ->
    corresponds (repeat x (S h) ++ w) (repeat true (S h) :: rs) K.

Definition ends_in_one (r : row) := bit r (length r) = true.

Lemma length_cut (p t : row) : length (p ++ true :: t) = length p + S (length t).
Proof. apply app_length. Qed.

Lemma length_next_row p t u : length (next_row p t u) = length p + S (length t) + S u.
Proof. unfold next_row. rewrite !app_length, !repeat_length. lia. Qed.

Lemma weight_cut p t : weight (p ++ true :: t) = weight p + S (weight t).
Proof. apply weight_app. Qed.

Lemma weight_next_row p t u : weight (next_row p t u) = weight p + S u.
Proof. unfold next_row. now rewrite !weight_app, !weight_repeat. Qed.

Lemma bit_next_row p t u j :
  bit (next_row p t u) j =
  if j <=? length p then bit (p ++ true :: t) j
  else if j <=? length p + S (length t) then false
  else j <=? length p + S (length t) + S u.
Proof. unfold next_row. rewrite !bit_app, bit_zeros, bit_run, repeat_length. by_cases. Qed.

Lemma first_row_ends h : ends_in_one (repeat true (S h)).
Proof. unfold ends_in_one. rewrite bit_run, repeat_length. by_cases. Qed.

Lemma next_row_ends p t u : ends_in_one (next_row p t u).
Proof. unfold ends_in_one. rewrite bit_next_row, length_next_row. by_cases. Qed.

Lemma grows_length {r rs w K} : grows r rs w K -> length r <= K.
Proof. induction 1; [|rewrite length_next_row, length_cut in *]; lia. Qed.

Lemma grows_lengths {r rs w K} : grows r rs w K -> forall r', In r' rs -> length r' <= K.
Proof.
  induction 1 as [|? ? ? ? ? ? H IH]; [easy|].
  intros r' [<-|Hr]; [exact (grows_length H) | auto].
Qed.

Lemma corresponds_lengths {w rows K} :
  corresponds w rows K -> forall r, In r rows -> length r <= K.
Proof.
  intros [h rs w' K' H] r [<-|Hr]; [exact (grows_length H) | exact (grows_lengths H r Hr)].
Qed.

Lemma corresponds_width {w rows K} k :
  corresponds w rows K -> K <= k -> width (map (widen k) rows) = k.
Proof. intros [h rs w' K' H] L. apply length_widen. pose proof (grows_length H). lia. Qed.

Lemma grows_last_column {r rs w K} :
  grows r rs w K -> ends_in_one r -> exists r', In r' (r :: rs) /\ bit r' K = true.
Proof.
  induction 1 as [r|? ? ? ? ? ? _ IH]; intros E.
  - exists r. simpl. auto.
  - destruct (IH (next_row_ends _ _ _)) as (r' & Hr & B). exists r'. split; [now right | exact B].
Qed.
