(** How the slopes, descents and heights of a word fit together. No algorithm occurs here. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Digraphs Rows Shapes Scans.
Import ListNotations.

(** [goes_on h ds vs us ps w]: from a peak of height h, the word goes on with w, which has the
    descents ds, the valley heights vs, the slopes us and the peak heights ps. *)
Inductive goes_on : nat -> list nat -> list nat -> list nat -> list nat -> word -> Prop :=
| goes_down d : goes_on (S d) [S d] [] [] [] (repeat D (S d))
| goes_up k d u ds vs us ps w :
    goes_on (k + S u) ds vs us ps w ->
    goes_on (k + S d) (S d :: ds) (k :: vs) (S u :: us) (k + S u :: ps)
      (repeat D (S d) ++ repeat x (S u) ++ w).

Lemma grows_goes_on {r rs w K} : grows r rs w K -> ends_in_one r ->
  let G := map ones (r :: rs) in
  goes_on (weight r) (dropped_counts G) (shared_counts G) (pairwise gained G) (map weight rs) w.
Proof.
  induction 1 as [r|p t u rs w K _ IH]; intros E; cbv zeta in *; cbn [map] in *.
  - rewrite dropped_last. destruct (ends_weight r E) as [d ->]. constructor.
  - specialize (IH (next_row_ends _ _ _)).
    rewrite dropped_cons, shared_cons, pairwise_cons. unfold gained at 1.
    rewrite valley_dropped, valley_shared, valley_new, seq_length, weight_cut.
    rewrite weight_next_row in *. now constructor.
Qed.

(** The runs and the heights of a grown word, read off its rows. *)
Lemma grown_shape {h rs w K} : let r := repeat true (S h) in grows r rs w K ->
  let G := map ones (r :: rs) in
  let whole := repeat x (S h) ++ w in
  slopes whole = S h :: pairwise gained G /\ descents whole = dropped_counts G /\
  peak_heights whole = S h :: map weight rs /\ valley_heights whole = shared_counts G.
Proof.
  intros r H. pose proof (first_row_ends h) as E. cbv zeta. unfold slopes, descents.
  rewrite runs_same, runs_other, Nat.add_0_l, (grows_slopes H E), (grows_descents H E) by easy.
  destruct (grows_heights H E (repeat x (S h))) as [Peaks <-].
  { counts. unfold r. now rewrite weight_repeat. }
  unfold peak_heights, valley_heights, peaks, valleys. rewrite !factors_run by easy.
  rewrite repeat_length in *. change (1 + h) with (S h). rewrite Peaks. cbn [map]. unfold r.
  now rewrite weight_repeat.
Qed.

Lemma word_goes_on {w} : dyck_word w -> W3 w -> exists h us ps rest,
  w = repeat x (S h) ++ rest /\ slopes w = S h :: us /\ peak_heights w = S h :: ps /\
  goes_on (S h) (descents w) (valley_heights w) us ps rest.
Proof.
  intros Hw N. destruct (dyck_word_corresponds Hw N) as (rows & K & [h rs rest K' H]).
  destruct (grown_shape H) as (-> & -> & -> & ->). do 4 eexists. repeat split.
  pose proof (grows_goes_on H (first_row_ends h)) as G. now rewrite weight_repeat in G.
Qed.

Lemma grown_obeys {w rows K} : corresponds w rows K ->
  obeys_R1 w (map ones rows) /\ obeys_R2 w (map ones rows).
Proof.
  intros [h rs rest K' H]. pose proof (first_row_ends h) as E. unfold obeys_R1, obeys_R2.
  destruct (grown_shape H) as (-> & _ & -> & ->). split; [exact (grows_kept H E)|].
  rewrite (map_map _ (@length _)), (map_ext _ _ length_ones). cbn [map].
  rewrite (grows_totals H), (pairwise_cons _ []), last_vertex by exact E.
  now rewrite except_nil, length_ones, weight_repeat, repeat_length.
Qed.

Lemma runs_make_word w : W1 w -> W2 w -> W3 w -> made_of_runs w.
Proof.
  intros H1 H2 N. unfold made_of_runs.
  destruct (word_goes_on (conj H1 H2) N) as (h & us & ps & rest & E & -> & _ & G).
  revert G. generalize (descents w) (valley_heights w). intros ds vs G. rewrite E. clear - G.
  revert G. generalize (S h) at 1. intros top G. revert h.
  induction G as [d|k d u ds vs us ps w _ IH]; intros h.
  - cbn [combine map concat]. rewrite app_nil_r. repeat split; auto with arith.
  - destruct (IH u) as (_ & L & Us & Ds & ->). cbn [length] in *.
    repeat split; try lia; try (constructor; [lia | assumption]). apply app_assoc.
Qed.

(** The last of the running totals of the slopes is the number of x's. *)
Lemma count_in_totals w : dyck_word w -> W3 w -> In (count x w) (totals 0 (slopes w)).
Proof.
  intros Hw N. destruct (word_goes_on Hw N) as (h & us & ps & rest & E & -> & _ & G).
  rewrite E. counts. cbn [totals]. rewrite Nat.add_0_l.
  revert G. generalize (descents w) (valley_heights w). generalize (S h) at 1.
  generalize (S h). clear. intros sum top ds vs G. revert sum.
  induction G; intros sum; counts; [left; lia|].
  right. rewrite Nat.add_0_l, Nat.add_assoc. apply IHG.
Qed.

Lemma runs_before_final_descent w : made_of_runs w ->
  repeat x (hd 0 (slopes w)) ++ concat (map valley_letters (combine (descents w) (tl (slopes w)))) =
  without_final_descent w.
Proof.
  intros (N & L & Us & _ & E). apply (f_equal without_final_descent) in E. rewrite E. clear E.
  revert N L Us. generalize (descents w). destruct (slopes w) as [|u us]; [easy|].
  intros ds _. cbn [hd tl]. revert u ds.
  induction us as [|u' us IH]; intros u [|d ds] L Us; try easy; injection L as L.
  - destruct ds; [|easy]. cbn [combine map concat].
    now rewrite !app_nil_r, final_descent_slope, final_descent_only, app_nil_r.
  - apply Forall_inv_tail in Us. specialize (IH u' ds L Us). apply Forall_inv in Us.
    destruct ds as [|d' ds]; [easy|]. destruct u' as [|u']; [lia|].
    set (later := combine (d' :: ds) us) in *.
    change (combine (d :: d' :: ds) _) with ((d, S u') :: later).
    clearbody later. cbn [combine map concat valley_letters repeat app] in *.
    rewrite final_descent_app, <- !app_assoc. do 2 f_equal. now rewrite <- app_assoc in IH.
Qed.
