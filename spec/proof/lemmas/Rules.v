(** What follows from R1 and R2 for any matrix that obeys them. No algorithm occurs here. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Matrices Stacks Digraphs Rows Shapes Clauses Runs.
Import ListNotations.

(** * The rules fix each row *)

Lemma filter_shorter {A} (f : A -> bool) l : length (filter f l) <= length l.
Proof. induction l; simpl; [|destruct (f a); simpl]; lia. Qed.

Lemma filter_full {A} (f : A -> bool) l : length (filter f l) = length l -> filter f l = l.
Proof.
  induction l as [|a l IH]; [easy|]. simpl. pose proof (filter_shorter f l).
  destruct (f a); simpl; [intros [= ->%IH]; easy | lia].
Qed.

(** If u of the 1's lie beyond column b and the last is in column b + u, they fill that range. *)
Lemma run_after r b u : last_one r = b + u ->
  length (ones r) = length (filter (fun j => j <=? b) (ones r)) + u ->
  ones r = filter (fun j => j <=? b) (ones r) ++ seq (b + 1) u.
Proof.
  intros E. rewrite ones_to_last, E, seq_app, !filter_app, (Nat.add_comm 1 b).
  rewrite (filter_all (fun j => j <=? b)), (filter_none (fun j => j <=? b)).
  - rewrite app_nil_r, app_length. intros L. f_equal. apply filter_full. rewrite seq_length. lia.
  - intros j [?%in_seq _]%filter_In. by_cases.
  - intros j [?%in_seq _]%filter_In. by_cases.
Qed.

Lemma first_run r u : last_one r = u -> length (ones r) = u -> ones r = seq 1 u.
Proof. intros E. rewrite ones_to_last, E. intros L. apply filter_full. now rewrite seq_length. Qed.

(** [built r M ds vs us]: the rows M follow r as these descents, valley heights and slopes say. *)
Inductive built : row -> matrix -> list nat -> list nat -> list nat -> Prop :=
| built_end r : built r [] [length (ones r)] [] []
| built_next r r' M k d u ds vs us :
    length (ones r) = k + S d -> ones r' = next_cycle (ones r) k (S u) -> built r' M ds vs us ->
    built r (r' :: M) (S d :: ds) (k :: vs) (S u :: us).

Lemma rules_build_rest {h ds vs us ps w} : goes_on h ds vs us ps w -> forall r M,
  let G := map ones (r :: M) in
  length (ones r) = h ->
  pairwise (fun c c' => filter (fun j => j <=? last c 0) c') G =
    map (fun '(k, c) => firstn k c) (combine vs G) ->
  map (fun c => last c 0) (map ones M) = totals (last_one r) us ->
  map (@length _) (map ones M) = ps -> built r M ds vs us.
Proof.
  induction 1 as [d|k d u ds vs us ps w _ IH]; intros r [|r' M] G L Kept Ends Sizes; try easy.
  - rewrite <- L. constructor.
  - injection Kept as Kept Kept'. injection Ends as End Ends. injection Sizes as Size Sizes.
    constructor; [exact L | | apply IH; try assumption; unfold last_one at 1; now rewrite End].
    unfold next_cycle. rewrite <- Kept. apply run_after; [exact End|].
    rewrite Kept, firstn_length. lia.
Qed.

Section Word.
  Context {w : word} {M : matrix} (Hw : dyck_word w) (N : W3 w).

  Lemma r2_first_row : obeys_R2 w (cycle_digraph M) ->
    exists r rest, M = r :: rest /\ 1 <= hd 0 (slopes w) /\ ones r = seq 1 (hd 0 (slopes w)).
  Proof.
    intros (_ & Ends & Sizes). destruct (word_goes_on Hw N) as (h & us & ps & ? & _ & Us & Ps & _).
    rewrite Us, Ps in *. destruct M as [|r rest]; [easy|]. exists r, rest.
    injection Ends as End _. injection Sizes as Size _. simpl hd. auto using first_run with arith.
  Qed.

  Lemma rules_build : obeys_R1 w (cycle_digraph M) -> obeys_R2 w (cycle_digraph M) ->
    exists r rest, M = r :: rest /\ 1 <= hd 0 (slopes w) /\ ones r = seq 1 (hd 0 (slopes w)) /\
      built r rest (descents w) (valley_heights w) (tl (slopes w)).
  Proof.
    intros H1 H2. destruct (r2_first_row H2) as (r & rest & E & L & First). exists r, rest.
    repeat split; auto. destruct H2 as (_ & Ends & Sizes).
    destruct (word_goes_on Hw N) as (h & us & ps & ? & _ & Us & Ps & G). rewrite E, Us, Ps in *.
    injection Ends as End Ends. injection Sizes as Size Sizes.
    apply (rules_build_rest G); try assumption. unfold last_one. now rewrite End.
  Qed.

  Lemma rules_give_stacks :
    obeys_R1 w (cycle_digraph M) -> obeys_R2 w (cycle_digraph M) -> stack_rows M.
  Proof.
    intros H1 H2. destruct (rules_build H1 H2) as (r & rest & -> & L & First & B).
    split; [eauto|]. clear - B. induction B; [apply each_pair_single|].
    apply each_pair_cons. split; [|assumption]. exists k, (S u). repeat split; auto; lia.
  Qed.
End Word.

Lemma built_once {r M ds vs us} : built r M ds vs us ->
  forall r' M' ds', built r' M' ds' vs us -> ones r = ones r' -> map ones M = map ones M'.
Proof.
  induction 1 as [|r r1 M k d u ds vs us _ E _ IH]; intros r' M' ds' B Same;
    inversion B; subst; [easy|].
  cbn [map]. f_equal; [|eapply IH; [eassumption|]]; congruence.
Qed.

Lemma ones_fix_rows k M : forall M', (forall r, In r M -> length r = k) ->
  (forall r, In r M' -> length r = k) -> map ones M = map ones M' -> M = M'.
Proof.
  induction M as [|r M IH]; intros [|r' M'] L L'; try easy. intros [= E E'].
  f_equal; [|apply IH; auto using in_cons]. apply row_ext; [now rewrite L, L' by apply in_eq|].
  intros j _. apply eq_true_iff_eq. now rewrite <- !In_ones, E.
Qed.

Lemma rules_fix_cycles {w M M'} : dyck_word w -> W3 w ->
  obeys_R1 w (cycle_digraph M) -> obeys_R2 w (cycle_digraph M) ->
  obeys_R1 w (cycle_digraph M') -> obeys_R2 w (cycle_digraph M') -> map ones M = map ones M'.
Proof.
  intros Hw N H1 H2 H1' H2'. destruct (rules_build Hw N H1 H2) as (r & rest & -> & _ & E & B).
  destruct (rules_build Hw N H1' H2') as (r' & rest' & -> & _ & E' & B'). cbn [map].
  f_equal; [|apply (built_once B _ _ _ B')]; congruence.
Qed.

(** * A row and the next *)

Section Pair.
  Context {upper lower : row} {k u : nat} (E : ones lower = next_cycle (ones upper) k u).

  Lemma next_bit j : bit lower j = true <->
    In j (firstn k (ones upper)) \/ last_one upper < j <= last_one upper + u.
  Proof.
    rewrite <- In_ones, E. unfold next_cycle, last_one. rewrite in_app_iff, in_seq. intuition lia.
  Qed.

  Lemma kept_above j : In j (firstn k (ones upper)) -> bit upper j = true.
  Proof. intros H. rewrite <- In_ones, <- (firstn_skipn k). auto using in_or_app. Qed.

  Lemma dropped_gone j : In j (skipn k (ones upper)) -> ~ In j (ones lower).
  Proof.
    intros H. pose proof (ones_distinct upper) as N. rewrite <- (firstn_skipn k) in N.
    apply NoDup_app_iff in N as (_ & _ & N). rewrite In_ones, next_bit.
    intros [K|L]; [now apply (N j)|].
    assert (In j (ones upper)) as ?%In_ones%last_one_above; [|lia].
    rewrite <- (firstn_skipn k). auto using in_or_app.
  Qed.

  Lemma next_shared : shared (ones upper) (ones lower) = firstn k (ones upper).
  Proof.
    pose proof dropped_gone as H. rewrite E in *. rewrite <- (firstn_skipn k (ones upper)) at 1.
    now apply shared_prefix.
  Qed.

  Lemma next_dropped : except (ones upper) (ones lower) = skipn k (ones upper).
  Proof.
    pose proof dropped_gone as H. rewrite E in *. rewrite <- (firstn_skipn k (ones upper)) at 1.
    now apply except_prefix.
  Qed.

  Lemma next_added : except (ones lower) (ones upper) = seq (last_one upper + 1) u.
  Proof.
    rewrite E. rewrite <- (firstn_skipn k (ones upper)) at 2. apply except_prefix.
    rewrite firstn_skipn. intros j H%in_seq ?%In_ones%last_one_above. unfold last_one in *. lia.
  Qed.

  Lemma next_beyond j : last_one upper + u < j -> bit lower j = false.
  Proof.
    intros L. apply not_true_iff_false. rewrite next_bit.
    intros [?%kept_above%last_one_above|]; lia.
  Qed.

  Lemma next_run : new_run upper lower u.
  Proof. split; [intros j Hj; apply next_bit; auto | apply next_beyond; lia]. Qed.
End Pair.

(** * (A), (B), (C) and the rest, for rows that behave as a stack *)

Lemma stacks_A M : stack_rows M -> property_A M.
Proof.
  intros [_ H] i Hi. destruct (H i Hi) as (k & u & L & _ & E). exists k. split; [exact L|].
  rewrite <- (next_shared E). apply filter_ext. intros j. apply eq_true_iff_eq.
  now rewrite member_In, In_ones.
Qed.

Lemma stacks_B M : stack_rows M -> property_B M.
Proof. intros [_ H] i Hi. destruct (H i Hi) as (k & u & _ & L & E%next_run). eauto. Qed.

Lemma stacks_C M : stack_rows M -> property_C M.
Proof.
  intros [_ H] i Hi v j Run. destruct (H i Hi) as (k & u & _ & _ & E).
  rewrite (new_run_unique Run (next_run E)). apply (next_beyond E).
Qed.

Lemma stacks_new M : stack_rows M ->
  each_pair (fun c c' => exists u, 1 <= u /\ except c' c = seq (last c 0 + 1) u) (cycle_digraph M).
Proof.
  intros [_ H] i Hi. unfold cycle_digraph in *. rewrite map_length in Hi.
  destruct (H i Hi) as (k & u & _ & L & E%next_added).
  rewrite !(map_nth ones M [] : forall n, nth n _ [] = _). eauto.
Qed.

Lemma r1_zeros w M : obeys_R1 w (cycle_digraph M) -> zeros_below_zeros M.
Proof.
  unfold obeys_R1. generalize (valley_heights w).
  induction M as [|upper [|lower M] IH]; intros vs H; try (apply consecutive_short; simpl; lia).
  destruct vs as [|k vs]; [easy|]. injection H as Kept H. apply each_pair_cons.
  split; [|exact (IH vs H)]. intros j L B. apply not_true_iff_false. intros One.
  rewrite (@kept_above upper k j) in B; [easy|]. rewrite <- Kept. apply filter_In.
  now rewrite In_ones, Nat.leb_le.
Qed.

Lemma run_meets_M1 M h : 1 <= h -> ones (row_of M 1) = seq 1 h -> M1 M.
Proof.
  intros L E. assert (forall j, entry M 1 j = true <-> 1 <= j <= h) as H.
  { intros j. unfold entry. fold (row_of M 1). rewrite <- In_ones, E, in_seq. lia. }
  exists h. split; [|intros j Hj; rewrite H; lia].
  assert (entry M 1 h = true) as B%bit_range by (apply H; lia). now destruct M.
Qed.

(** * Counts *)

Lemma built_counts {r M ds vs us} : built r M ds vs us ->
  shared_counts (map ones (r :: M)) = vs /\ dropped_counts (map ones (r :: M)) = ds.
Proof.
  induction 1 as [r|r r' M k d u ds vs us L E _ [<- <-]]; cbn [map].
  - now rewrite dropped_last, length_ones.
  - rewrite shared_cons, dropped_cons, (next_shared E), (next_dropped E).
    rewrite firstn_length, skipn_length. split; f_equal; lia.
Qed.

Lemma rules_counts {w M} : dyck_word w -> W3 w ->
  obeys_R1 w (cycle_digraph M) -> obeys_R2 w (cycle_digraph M) ->
  shared_counts (cycle_digraph M) = valley_heights w /\
  dropped_counts (cycle_digraph M) = descents w.
Proof.
  intros Hw N H1 H2.
  now destruct (rules_build Hw N H1 H2) as (r & rest & -> & _ & _ & ?%built_counts).
Qed.

(** The height of a peak, less that of the next valley, is the length of the descent. *)
Lemma peak_less_valley w V : dyck_word w -> W3 w ->
  map var_X V = peak_heights w -> map var_k V = 0 :: valley_heights w ->
  pairwise (fun old new => var_X old - var_k new) V = removelast (descents w).
Proof.
  intros Hw N. destruct (word_goes_on Hw N) as (h & us & ps & rest & _ & _ & -> & G).
  destruct V as [|v V]; [easy|]. intros [= X Xs] [= _ Ks]. revert v V X Xs Ks.
  induction G as [|k d u ds vs us ps rest G IH]; intros v [|v' V] X Xs Ks; try easy.
  injection Xs as X' Xs. injection Ks as K Ks. rewrite pairwise_cons, IH, X, K by assumption.
  replace (k + S d - k) with (S d) by lia. now destruct G.
Qed.

Lemma rows_well_formed M k : M1 M -> (forall r, In r M -> length r = k) ->
  matrix_well_formed M /\ width M = k.
Proof.
  intros (h & L & _) H. destruct M as [|r M]; [cbv in L; lia|].
  assert (width (r :: M) = k) as E by apply H, in_eq. unfold matrix_well_formed. rewrite E in *.
  repeat split; auto; unfold height; simpl; lia.
Qed.

Lemma r2_gives_M3 w M : dyck_word w -> W3 w ->
  obeys_R2 w (cycle_digraph M) -> 0 < width M -> width M = count x w -> M3 M.
Proof.
  intros Hw N (_ & Ends & _) L E. pose proof (count_in_totals w Hw N) as H.
  unfold cycle_digraph in Ends. rewrite <- Ends, <- E, map_map in H.
  apply in_map_iff in H as (r & End & Hr). apply M3_rows. exists r. split; [exact Hr|].
  rewrite <- End in *. now apply last_one_bit.
Qed.
