(** The repaired argument: each step follows from the steps that it uses.

    The hypotheses of [X_follows] are the uses of the claim X, in order. The maps f are arbitrary,
    and no proof here depends on the definition of an algorithm. The tests check both facts. The
    proofs share lemmas about words and matrices; README.md says which, and what that leaves
    shown. The steps and properties are in ArgumentDefinitions.v. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Shapes Scans Columns Clauses.
From DyckMatrix Require Import Runs Rules Windows StackSequences Names.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions ArgumentDefinitions.
Import ListNotations Step.

(** * From words to matrices *)

Theorem row_per_peak_follows : forall f, rule_r2 f -> row_per_peak f.
Proof.
  intros f R2 w Hw N. destruct (R2 w Hw N) as (_ & _ & E%(f_equal (@length _))).
  unfold peak_heights, cycle_digraph in E. now rewrite !map_length in E.
Qed.

Theorem shared_vertices_amended_follows : forall f,
  rule_r1 f -> rule_r2 f -> shared_vertices_amended f.
Proof. intros f R1 R2 w Hw N. apply (rules_counts Hw N); auto. Qed.

Theorem first_row_follows : forall f, rule_r2 f -> first_row f.
Proof.
  intros f R2 w Hw N. destruct (r2_first_row Hw N (R2 w Hw N)) as (r & rest & -> & L & E).
  split; [exact (run_meets_M1 (r :: rest) _ L E) | exact E].
Qed.

Theorem kept_ones_follows : forall f, rule_r1 f -> rule_r2 f -> kept_ones f.
Proof. intros f R1 R2 w Hw N. apply stacks_A, (rules_give_stacks Hw N); auto. Qed.

Theorem new_ones_count_amended_follows : forall f,
  rule_r1 f -> rule_r2 f -> new_ones_count_amended f.
Proof. intros f R1 R2 w Hw N. apply stacks_new, (rules_give_stacks Hw N); auto. Qed.

Theorem adjacent_ones_follows : forall f, rule_r1 f -> rule_r2 f -> adjacent_ones f.
Proof. intros f R1 R2 w Hw N. apply stacks_B, (rules_give_stacks Hw N); auto. Qed.

Theorem final_zeros_follows : forall f, rule_r1 f -> rule_r2 f -> final_zeros f.
Proof. intros f R1 R2 w Hw N. apply stacks_C, (rules_give_stacks Hw N); auto. Qed.

Theorem zeros_elsewhere_follows : forall f, rule_r1 f -> zeros_elsewhere f.
Proof. intros f R1 w Hw N. exact (r1_zeros w _ (R1 w Hw N)). Qed.

Theorem abc_imply_m2_amended_follows : forall M, matrix_well_formed M ->
  Property.first_row M -> Property.kept_ones M -> Property.adjacent_ones M ->
  Property.final_zeros M -> Property.zeros_elsewhere M -> Property.abc_imply_m2_amended M.
Proof. intros M WF _. exact (abc_M2 M WF). Qed.

Theorem yields_dyck_matrix_follows : forall f,
  rule_r2 f -> rows_of_one_length f -> first_row f -> kept_ones f -> adjacent_ones f ->
  final_zeros f -> zeros_elsewhere f -> abc_imply_m2_amended -> yields_dyck_matrix f.
Proof.
  intros f R2 Lengths First A B C Zeros Infer w Hw N. destruct (First w Hw N) as [H1 _].
  destruct (rows_well_formed _ _ H1 (Lengths w Hw N)) as [WF Width]. split.
  - unfold dyck_matrix. auto 7.
  - apply (r2_gives_M3 w); auto. apply WF.
Qed.

(** * Claim 1 *)

Theorem column_holds_a_one_amended_follows : forall M, matrix_well_formed M ->
  Property.M1 M -> Property.M3 M -> Property.M2 M -> Property.M2_3 M ->
  Property.column_holds_a_one_amended M.
Proof. intros M WF H1 H3 _. exact (columns_hold_ones M WF H1 H3). Qed.

Theorem later_one_follows : forall M, matrix_well_formed M ->
  Property.M2 M -> Property.M2_3 M -> Property.later_one M.
Proof. intros M WF H2 _. exact (drop_has_later_one M WF H2). Qed.

Theorem only_m2_1_and_m2_2_apply_follows : forall M, matrix_well_formed M ->
  Property.M2 M -> Property.later_one M -> Property.only_m2_1_and_m2_2_apply M.
Proof. exact later_one_limits. Qed.

Theorem zero_stays_zero_follows : forall M, matrix_well_formed M ->
  Property.M2_1 M -> Property.M2_2 M -> Property.only_m2_1_and_m2_2_apply M ->
  Property.zero_stays_zero M.
Proof. exact zeros_stay. Qed.

Theorem no_vertex_returns_follows :
  later_one -> only_m2_1_and_m2_2_apply -> zero_stays_zero -> no_vertex_returns.
Proof.
  intros Later Only Stays M HM. pose proof (proj1 HM).
  apply Stays, Only, Later; assumption || now apply dyck_meets.
Qed.

Theorem claim_1_from_its_parts_follows : forall M, matrix_well_formed M ->
  Property.column_holds_a_one_amended M -> Property.zero_stays_zero M ->
  Property.claim_1_from_its_parts M.
Proof. exact parts_give_claim. Qed.

Theorem column_claim_amended_follows :
  column_holds_a_one_amended -> no_vertex_returns -> claim_1_from_its_parts ->
  column_claim_amended.
Proof.
  intros Holds Stays Parts M HM H3. pose proof HM as (WF & H1 & _).
  apply Parts; [exact WF | apply Holds | apply Stays]; assumption || now apply dyck_meets.
Qed.

(** * From matrices to words *)

Theorem enters_before_leaving_follows : forall M, matrix_well_formed M ->
  Property.column_claim_amended M -> Property.enters_before_leaving M.
Proof. exact claim_gives_xD. Qed.

Theorem columns_give_dyck_word_follows : forall M, matrix_well_formed M ->
  Property.enters_before_leaving M -> Property.columns_give_dyck_word M.
Proof. exact columns_give_word. Qed.

Theorem letter_count_amended_follows : forall f,
  window_rule f -> column_claim_amended -> enters_before_leaving -> columns_give_dyck_word ->
  letter_count_amended f.
Proof.
  intros f Windows Claim Enters Columns M HM H3. pose proof (proj1 HM) as WF.
  destruct (Windows M WF) as [Scans ->]. rewrite Scans.
  destruct (Columns M) as (_ & [_ ->] & E); auto.
Qed.

Theorem yields_dyck_word_follows : forall f,
  window_rule f -> column_claim_amended -> enters_before_leaving -> columns_give_dyck_word ->
  yields_dyck_word f.
Proof.
  intros f Windows Claim Enters Columns M HM. destruct (Windows M (proj1 HM)) as [Scans ->].
  rewrite Scans. destruct (without_zero_columns M HM) as (M' & HM' & H3 & ->).
  pose proof (proj1 HM'). destruct (Columns M') as (Opens & Hw & _); auto.
  split; [exact Opens|]. split; [exact Hw|]. intros E. now rewrite E in Opens.
Qed.

(** * The word comes back *)

Theorem row_holds_a_one_follows : forall M, matrix_well_formed M ->
  Property.M1 M -> Property.M2 M -> Property.row_holds_a_one M.
Proof. exact rows_hold_ones. Qed.

Theorem first_scan_follows : forall f,
  window_rule f -> rows_of_one_length f -> first_row f -> first_scan f.
Proof.
  intros f Windows Lengths First w Hw N. destruct (First w Hw N) as [H1 E].
  destruct (rows_well_formed _ _ H1 (Lengths w Hw N)) as [WF _], (Windows _ WF) as [-> _].
  now apply first_of_scans.
Qed.

Theorem abc_imply_scan_amended_follows : forall M, matrix_well_formed M ->
  Property.first_row M -> Property.kept_ones M -> Property.adjacent_ones M ->
  Property.final_zeros M -> Property.zeros_elsewhere M -> Property.abc_imply_scan_amended M.
Proof. intros M WF _ A _. exact (abc_scans M WF A). Qed.

Theorem x_minus_k_amended_follows : forall f,
  loop_variables f -> rule_r1 f -> rule_r2 f -> x_minus_k_amended f.
Proof.
  intros f Loop R1 R2 w Hw N. destruct (Loop w Hw N) as (Xs & -> & Ks).
  destruct (rules_counts Hw N (R1 w Hw N) (R2 w Hw N)) as [Shared ->]. rewrite Shared in Ks.
  auto using peak_less_valley.
Qed.

Theorem dropped_ones_follows : forall f,
  loop_variables f -> x_minus_k_amended f -> dropped_ones f.
Proof. intros f Loop Difference w Hw N. destruct (Difference w Hw N) as [_ <-]. now apply Loop. Qed.

Theorem each_scan_follows : forall f,
  window_rule f -> rule_r2 f -> rows_of_one_length f -> first_row f -> kept_ones f ->
  adjacent_ones f -> final_zeros f -> zeros_elsewhere f -> abc_imply_scan_amended ->
  dropped_ones f -> each_scan f.
Proof.
  intros f Windows R2 Lengths First A B C Zeros Infer Dropped w Hw N.
  destruct (First w Hw N) as [H1 _], (R2 w Hw N) as [<- _].
  destruct (rows_well_formed _ _ H1 (Lengths w Hw N)) as [WF _], (Windows _ WF) as [-> _].
  rewrite middle_of_scans, <- (Dropped w Hw N) by auto 7. now destruct (to_matrix f w).
Qed.

Theorem word_is_its_runs_follows : forall w,
  Property.W2 w -> Property.W1 w -> Property.W3 w -> Property.word_is_its_runs w.
Proof. intros w H2 H1. exact (runs_make_word w H1 H2). Qed.

Theorem before_last_row_follows : forall f,
  first_scan f -> each_scan f -> word_is_its_runs -> before_last_row f.
Proof.
  intros f First Each Runs w Hw N.
  rewrite <- runs_before_final_descent by (apply Runs; [apply Hw | apply Hw | exact N]).
  unfold valley_letters. rewrite <- (First w Hw N), <- (Each w Hw N).
  now destruct (removelast _).
Qed.

Theorem last_scan_follows : forall f,
  window_rule f -> yields_dyck_matrix f -> row_holds_a_one -> yields_dyck_word f -> last_scan f.
Proof.
  intros f Windows Matrix Rows Word w Hw N M. destruct (Matrix w Hw N) as [HM _]. fold M in HM.
  pose proof HM as (WF & H1 & _). destruct (Windows M WF) as [Scans Output].
  destruct (last_of_scans M WF) as (d & before & L & E); [apply Rows; auto; now apply dyck_meets|].
  exists d. rewrite Output at 1. rewrite Scans, E, last_last, removelast_last, concat_app.
  cbn [concat]. rewrite app_nil_r. repeat (split; [easy|]). now apply Word.
Qed.

Theorem final_descent_is_forced_follows : forall w,
  Property.W2 w -> Property.W1 w -> Property.final_descent_is_forced w.
Proof. intros w H2 _. exact (final_descent_forced w H2). Qed.

Theorem single_peak_follows : forall f,
  before_last_row f -> last_scan f -> final_descent_is_forced -> single_peak f.
Proof.
  intros f Before Last Forced w Hw N _. destruct (Last w Hw N) as (d & _ & _ & E & Output).
  rewrite E, (Before w Hw N) in *. apply Forced; [apply Hw | apply Hw | exact Output].
Qed.

Theorem word_round_trip_amended_follows : forall f,
  yields_dyck_matrix f -> before_last_row f -> last_scan f -> final_descent_is_forced ->
  word_round_trip_amended f.
Proof.
  intros f Matrix Before Last Forced w Hw N. split; [now apply Matrix|].
  destruct (Last w Hw N) as (d & _ & _ & E & Output). rewrite E, (Before w Hw N) in *.
  apply Forced; [apply Hw | apply Hw | exact Output].
Qed.

(** * The matrix comes back *)

Theorem rows_are_stacks_follows : forall M, matrix_well_formed M ->
  Property.M1 M -> Property.M2 M -> Property.M2_1 M -> Property.M2_2 M -> Property.M2_3 M ->
  Property.rows_are_stacks M.
Proof. exact clauses_give_stacks. Qed.

Theorem stacks_fit_a_word_follows : forall M, matrix_well_formed M ->
  Property.M3 M -> Property.rows_are_stacks M -> Property.stacks_fit_a_word M.
Proof. exact stacks_have_word. Qed.

Theorem every_matrix_is_reached_follows : forall f,
  rule_r1 f -> rule_r2 f -> rows_of_one_length f -> rows_are_stacks -> stacks_fit_a_word ->
  every_matrix_is_reached f.
Proof.
  intros f R1 R2 Lengths Stacks Fits M HM H3. pose proof HM as (WF & H1 & _).
  destruct (Fits M WF H3) as (w & Hw & N & Obeys1 & Obeys2 & Width).
  { apply Stacks; assumption || now apply dyck_meets. }
  exists w. repeat (split; [assumption|]). apply (ones_fix_rows (count x w)).
  - now apply Lengths.
  - rewrite <- Width. apply WF.
  - apply (rules_fix_cycles Hw N); auto.
Qed.

Theorem matrix_round_trip_amended_follows : forall f,
  every_matrix_is_reached f -> word_round_trip_amended f -> matrix_round_trip_amended f.
Proof.
  intros f Reached Back M HM H3. destruct (Reached M HM H3) as (w & Hw & N & <-).
  now destruct (Back w Hw N) as [_ ->].
Qed.

Theorem get_dyck_word_injective_amended_follows : forall f,
  matrix_round_trip_amended f -> get_dyck_word_injective_amended f.
Proof. intros f Back M M' ? ? ? ? E. now rewrite <- (Back M), E, Back. Qed.

Theorem bijection_follows : forall f,
  yields_dyck_matrix f -> yields_dyck_word f ->
  word_round_trip_amended f -> matrix_round_trip_amended f -> bijection f.
Proof.
  intros f Matrix Word WordBack MatrixBack. split.
  - intros w Hw N. destruct (Matrix w Hw N), (WordBack w Hw N). now cbv zeta.
  - intros M HM H3. destruct (Word M HM) as (_ & ? & ?). cbv zeta. auto.
Qed.

(** * The digraphs *)

Theorem stacks_meet_conditions_follows : forall M, matrix_well_formed M ->
  Property.rows_are_stacks M -> Property.stacks_meet_conditions M.
Proof. intros M _. exact (stacks_have_conditions M). Qed.

Theorem digraphs_meet_e1_e2_follows :
  rows_are_stacks -> stacks_meet_conditions -> digraphs_meet_e1_e2.
Proof.
  intros Stacks Meet M HM. pose proof HM as (WF & H1 & _).
  destruct (Meet M WF) as (? & ? & ? & _); [|now cbv zeta].
  apply Stacks; assumption || now apply dyck_meets.
Qed.

Theorem conditions_give_stacks_follows : forall G, digraph_well_formed G ->
  Property.E2 G -> Property.E1 G -> Property.E3 G -> Property.conditions_give_stacks G.
Proof. intros G WF H2 H1. exact (conditions_are_stacks G WF H1 H2). Qed.

Theorem stacks_give_matrix_follows : forall G, digraph_well_formed G ->
  Property.conditions_give_stacks G -> Property.stacks_give_matrix G.
Proof. exact stacks_have_matrix. Qed.

Theorem digraph_characterisation_amended_follows :
  rows_are_stacks -> stacks_meet_conditions -> conditions_give_stacks -> stacks_give_matrix ->
  digraph_characterisation_amended.
Proof.
  intros Stacks Meet Conditions Matrix G WF H1 H2. split; [|auto].
  intros (M & HM & g & Injective & E). apply (E3_renamed G g Injective). rewrite <- E.
  pose proof HM as (? & ? & _). apply Meet, Stacks; assumption || now apply dyck_meets.
Qed.
