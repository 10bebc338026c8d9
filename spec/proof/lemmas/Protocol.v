(** The five ops, from JSON to JSON. Each reads its input, decides whether it is
    in the bijection, and only then maps it. [None] is a refusal. *)

From Coq Require Import ZArith Bool Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions.
From DyckMatrix Require Import ProtocolDefinitions Basics Cycles Deciders Operators Fast.
Import ListNotations.

(** * Reading undoes writing, and accepts nothing else *)

Definition reads {A B} (read : B -> option A) (write : A -> B) :=
  forall b a, read b = Some a <-> b = write a.

Fixpoint read_all {A B} (read : B -> option A) (l : list B) : option (list A) :=
  match l with
  | [] => Some []
  | b :: rest =>
      match read b with Some a => option_map (cons a) (read_all read rest) | None => None end
  end.

Definition read_array {A} (read : json -> option A) (j : json) :=
  match j with Array items => read_all read items | _ => None end.

Definition read_letter (code : Z) :=
  if (code =? letter_code x)%Z then Some x else if (code =? letter_code D)%Z then Some D else None.

Definition read_entry (j : json) :=
  match j with
  | Number n => if (n =? 1)%Z then Some true else if (n =? 0)%Z then Some false else None
  | _ => None
  end.

Definition read_vertex (j : json) :=
  match j with Number n => if (0 <=? n)%Z then Some (Z.to_nat n) else None | _ => None end.

Definition read_text (j : json) :=
  match j with Text codes => read_all read_letter codes | _ => None end.
Definition read_matrix := read_array (read_array read_entry).
Definition read_digraph := read_array (read_array read_vertex).

Lemma reads_all {A B} (read : B -> option A) write :
  reads read write -> reads (read_all read) (map write).
Proof.
  intros H l l'. split.
  - revert l'. induction l as [|b l IH]; simpl; intros l'; [now intros [= <-]|].
    destruct (read b) eqn:E; [|easy]. destruct (read_all read l); [|easy].
    intros [= <-]. simpl. f_equal; [now apply H | now apply IH].
  - intros ->. induction l' as [|a l' IH]; simpl; [|rewrite (proj2 (H _ a)), IH]; reflexivity.
Qed.

Lemma reads_array {A} (read : json -> option A) write :
  reads read write -> reads (read_array read) (array_of write).
Proof.
  intros H [] l; try easy. simpl. rewrite (reads_all _ _ H items l).
  unfold array_of. split; congruence.
Qed.

Lemma reads_word : reads read_text word_json.
Proof.
  assert (reads read_letter letter_code) as H.
  { intros code l. split; [|now intros ->; destruct l]. unfold read_letter.
    destruct (Z.eqb_spec code (letter_code x)), (Z.eqb_spec code (letter_code D)); congruence. }
  intros [] w; try easy. simpl. rewrite (reads_all _ _ H codes w).
  unfold word_json. split; congruence.
Qed.

Lemma reads_matrix : reads read_matrix matrix_json.
Proof.
  do 2 apply reads_array. intros j b. split; [|now intros ->; destruct b].
  destruct j; try easy. simpl.
  destruct (Z.eqb_spec n 1); [|destruct (Z.eqb_spec n 0)]; intros [= <-]; now subst.
Qed.

Lemma reads_digraph : reads read_digraph digraph_json.
Proof.
  do 2 apply reads_array. intros [] v; try easy. unfold vertex_json. simpl.
  destruct (Z.leb_spec 0 n); split; intros [= E]; try f_equal; lia.
Qed.

(** * The ops *)

Definition op {A} (read : json -> option A) (valid : A -> bool) (answer : A -> json) input :=
  match read input with
  | Some a => if valid a then Some (answer a) else None
  | None => None
  end.

Definition word_to_matrix := op read_text amended_wordb (fun w => matrix_json (fast_get_matrix w)).

Definition matrix_to_word :=
  op read_matrix amended_matrixb (fun M => word_json (fast_get_dyck_word M)).

Definition matrix_to_digraph :=
  op read_matrix amended_matrixb (fun M => digraph_json (fast_cycle_digraph M)).

Definition digraph_to_matrix :=
  op read_digraph (fun G => negb (member 0 (concat G)) && amended_digraphb G)
    (fun G => matrix_json (fast_cycle_matrix G)).

Definition stirling := op read_text amended_wordb (fun w => array_of Digits (stirling_numbers w)).

Lemma op_answers {A} {read : json -> option A} {write} valid answer input output (P : A -> Prop) :
  reads read write -> (forall a, valid a = true /\ output = answer a <-> P a) ->
  (op read valid answer input = Some output <-> exists a, input = write a /\ P a).
Proof.
  intros Reads H. unfold op. split.
  - destruct (read input) as [a|] eqn:E; [|easy]. destruct (valid a) eqn:V; [|easy].
    intros [= <-]. exists a. split; [now apply Reads | now apply H].
  - now intros (a & ->%Reads & [-> ->]%H).
Qed.

Lemma word_to_matrix_answers input output :
  word_to_matrix input = Some output <->
  exists w, input = word_json w /\ dyck_word w /\ W3 w /\ output = matrix_json (get_matrix w).
Proof.
  apply op_answers; [exact reads_word|]. intros w.
  rewrite amended_wordb_iff, fast_get_matrix_same. tauto.
Qed.

Lemma matrix_to_word_answers input output :
  matrix_to_word input = Some output <->
  exists M, input = matrix_json M /\ dyck_matrix M /\ M3 M /\ output = word_json (get_dyck_word M).
Proof.
  apply op_answers; [exact reads_matrix|]. intros M. rewrite amended_matrixb_iff, and_assoc.
  split; intros (HM & H3 & ->); now rewrite (fast_get_dyck_word_same M (proj1 HM)).
Qed.

Lemma matrix_to_digraph_answers input output :
  matrix_to_digraph input = Some output <->
  exists M, input = matrix_json M /\ dyck_matrix M /\ M3 M /\
    output = digraph_json (cycle_digraph M).
Proof.
  apply op_answers; [exact reads_matrix|]. intros M.
  rewrite amended_matrixb_iff, fast_cycle_digraph_same. tauto.
Qed.

Lemma digraph_to_matrix_answers input output :
  digraph_to_matrix input = Some output <->
  exists G, input = digraph_json G /\ positive_vertices G /\
    (digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G) /\ output = matrix_json (cycle_matrix G).
Proof.
  apply op_answers; [exact reads_digraph|]. intros G. fold (amended G).
  rewrite andb_true_iff, negb_true_iff, member_not_In, amended_digraphb_iff, and_assoc.
  split; intros (Positive & HG & ->); now rewrite (fast_cycle_matrix_same G HG).
Qed.

Lemma stirling_answers input output :
  stirling input = Some output <->
  exists w, input = word_json w /\ dyck_word w /\ W3 w /\
    exists s, stirling_sequence w s /\ output = array_of Digits (map s (seq 0 (semilength w + 1))).
Proof.
  apply op_answers; [exact reads_word|]. intros w. rewrite amended_wordb_iff, and_assoc.
  split; intros (Hw & N & H); do 2 (split; [assumption|]).
  - destruct (sequence_exists w Hw) as [s Hs]. exists s.
    now destruct (recurrence_lists w s Hw Hs) as [<- _].
  - destruct H as (s & Hs & ->). now destruct (recurrence_lists w s Hw Hs) as [<- _].
Qed.

(** * The conditions one by one, for small input *)

Definition word_conditions :=
  op read_text (fun _ => true) (fun w => array_of entry_json [W1b w; W2b w; W3b w]).

Definition matrix_conditions :=
  op read_matrix matrix_well_formedb (fun M => array_of entry_json [M1b M; M2b M; M3b M]).

Definition digraph_conditions :=
  op read_digraph (fun G => negb (member 0 (concat G)) && digraph_well_formedb G)
    (fun G => array_of entry_json [E1b G; E2b G; E3b G]).

Lemma verdicts_decided a b c (P Q R : Prop) output :
  (a = true <-> P) -> (b = true <-> Q) -> (c = true <-> R) ->
  (output = array_of entry_json [a; b; c] <-> verdicts P Q R output).
Proof.
  intros HP HQ HR. split; [now exists a, b, c|]. intros (a' & b' & c' & -> & HP' & HQ' & HR').
  rewrite (eq_true_iff_eq a' a), (eq_true_iff_eq b' b), (eq_true_iff_eq c' c); tauto.
Qed.

Lemma word_conditions_answers input output :
  word_conditions input = Some output <->
  exists w, input = word_json w /\ verdicts (W1 w) (W2 w) (W3 w) output.
Proof.
  apply op_answers; [exact reads_word|]. intros w.
  rewrite (verdicts_decided _ _ _ _ _ _ _ (W1b_iff w) (W2b_iff w) (W3b_iff w)). tauto.
Qed.

Lemma matrix_conditions_answers input output :
  matrix_conditions input = Some output <->
  exists M, input = matrix_json M /\ matrix_well_formed M /\ verdicts (M1 M) (M2 M) (M3 M) output.
Proof.
  apply op_answers; [exact reads_matrix|]. intros M. rewrite matrix_well_formedb_iff.
  now rewrite (verdicts_decided _ _ _ _ _ _ _ (M1b_iff M) (M2b_iff M) (M3b_iff M)).
Qed.

Lemma digraph_conditions_answers input output :
  digraph_conditions input = Some output <->
  exists G, input = digraph_json G /\ positive_vertices G /\ digraph_well_formed G /\
    verdicts (E1 G) (E2 G) (E3 G) output.
Proof.
  apply op_answers; [exact reads_digraph|]. intros G.
  rewrite andb_true_iff, negb_true_iff, member_not_In, digraph_well_formedb_iff, and_assoc.
  now rewrite (verdicts_decided _ _ _ _ _ _ _ (E1b_iff G) (E2b_iff G) (E3b_iff G)).
Qed.
