(** Theorem 2.2 with W3 and M3, proved directly of the model, for other lemmas to use. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics Growth Words Matrices Algorithms.
Import ListNotations.

(** * The two maps are inverse *)

Lemma get_matrix_valid w :
  dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ M3 (get_matrix w).
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H). exact (corresponds_amended_matrix H).
Qed.

Lemma get_dyck_word_valid M :
  dyck_matrix M -> dyck_word (get_dyck_word M) /\ W3 (get_dyck_word M).
Proof.
  intros HM. destruct (dyck_matrix_corresponds HM) as (w & rows & K & k & H & L & ->).
  rewrite (corresponds_get_dyck_word k H L). exact (corresponds_dyck_word H).
Qed.

Lemma word_returns w :
  dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w.
Proof.
  intros Hw N. split; [now apply get_matrix_valid|].
  destruct (dyck_word_corresponds Hw N) as (rows & K & H).
  rewrite (corresponds_get_matrix H). now apply (corresponds_get_dyck_word K H).
Qed.

Lemma matrix_returns M : dyck_matrix M -> M3 M -> get_matrix (get_dyck_word M) = M.
Proof.
  intros HM H3. destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->).
  rewrite (corresponds_get_dyck_word K H) by lia. exact (corresponds_get_matrix H).
Qed.

Lemma matrix_determines_word w w' :
  dyck_word w -> W3 w -> dyck_word w' -> W3 w' -> get_matrix w = get_matrix w' -> w = w'.
Proof.
  intros Hw N Hw' N' E. destruct (word_returns w Hw N), (word_returns w' Hw' N'). congruence.
Qed.
