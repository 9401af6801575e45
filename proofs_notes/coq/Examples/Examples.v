(** * The premises of the theorems can be met, and the definitions can say no

    [Certificates.v] does the same for the four theorems on checking and replaying. *)

From GoodmanWenzl Require Import Spec Vectors Check Ledger Theorems Certificates.

(** ** The bar *)

Example straightening_example :
  rewrites 2 (basis [0; 3]) [-1 ·v^ -1 · [3; 0]; -1 ·v^ 0 · [2; 1]; -1 ·v^ -1 · [1; 2]].
Proof. now apply (by_exchange 2 1 0 [] 0 3 [] []). Qed.

Example straightening_well_defined_example :
  exists W, rewrites 2 (basis [0; 3]) W /\ supported decreasing W.
Proof. destruct (straightening_well_defined 2 (basis [0; 3])) as (W & H & _); now eauto. Qed.

Definition bar_of_3 : vector :=
  [1 ·v^ -2 · [1; 1; 1]; -1 ·v^ 0 · [1; 1; 1]; -1 ·v^ -1 · [2; 1]; 1 ·v^ 1 · [2; 1]; 1 ·v^ 0 · [3]].

(** At level 3, the bar of (3) is (3) + (v − 1/v)(2,1) + (1/v² − 1)(1,1,1). *)
Example bar_example : bar_is 3 3 (basis [3]) bar_of_3.
Proof. now apply compute_bar_sound. Qed.

Example bar_well_defined_example : exists W, bar_is 3 3 (basis [3]) W.
Proof.
  destruct (bar_well_defined 3 3 (basis [3])) as (W & H & _); eauto; [easy|apply bar_example].
Qed.

Example bar_antilinear_example :
  bar_is 3 3 (times 2 5 (basis [3]) ++ basis [3]) (times 2 (-5) bar_of_3 ++ bar_of_3).
Proof. now apply (bar_antilinear 3 3 2 5); try apply bar_example. Qed.

Example bar_involution_example : bar_is 3 3 bar_of_3 (basis [3]).
Proof. now apply bar_involution, bar_example. Qed.

Example f_example : f 3 2 1 1 (basis [1]) = [1 ·v^ 0 · [2]; 1 ·v^ 1 · [1; 1]].
Proof. reflexivity. Qed.

Example bar_commutes_with_f_example : bar_is 3 3 (f 3 3 0 1 (basis [3])) (f 3 3 0 1 bar_of_3).
Proof. now apply bar_commutes_with_f, bar_example. Qed.

Example bar_commutes_with_truncation_example :
  bar_is 2 3 (basis [3]) [-1 ·v^ -1 · [2; 1]; 1 ·v^ 1 · [2; 1]; 1 ·v^ 0 · [3]].
Proof. apply (bar_commutes_with_truncation 2 3 3 _ _ ltac:(easy) ltac:(lia) bar_example). Qed.

(** ** The canonical basis *)

(** The diagram (1,1,1) is singular at level 2. *)
Example canonical_exists_example : exists V, is_canonical 5 2 [1; 1; 1] V.
Proof.
  destruct (canonical_exists_unique 5 2 [1; 1; 1]) as (V & H & _); eauto;
    [easy|now apply fitsb_fits].
Qed.

Example unlimited_exists_example : exists V, is_canonical_unlimited 2 [1; 1; 1] V.
Proof. destruct (canonical_unlimited_exists_unique 2 [1; 1; 1]) as (V & H & _); now eauto. Qed.

Example canonical_is_the_papers_example : is_canonical 2 2 [2] (f 2 2 1 1 (f 2 2 0 1 (basis []))).
Proof.
  apply canonical_is_the_papers; [easy| |now apply meets_G1_sound].
  now repeat (apply built_f; [easy|]); apply built_empty.
Qed.

Example canonical_truncation_example : is_canonical 2 5 [12; 9] (basis [12; 9]).
Proof.
  apply (canonical_truncation 2 4 5 [12; 9] G_12_9); [easy|cbn; lia|apply G_12_9_canonical].
Qed.

Example canonical_enough_rows_example : is_canonical 1000 2 [4] G_4.
Proof. now apply canonical_enough_rows, G_4_canonical. Qed.

(** ** What is false is refused *)

Example not_canonical : ~ is_canonical 2 2 [2] (basis [2]).
Proof.
  apply (refute_sound 2 2 [2] _ G_2 [1; 1] 1); [easy|now apply check_sound|easy].
Qed.

Example check_refuses : check 2 2 [2] (basis [2]) = false.
Proof. reflexivity. Qed.

(** In turn: a correction left out, a γ that is not self-dual, a vector not yet established, and,
    after a good start, a runner that is not empty. *)
Example replay_refuses :
  skipn (length steps) (accepted 2 (steps ++
    [ Induce 2 [5] [] [(0, 1); (1, 1); (0, 1); (1, 1); (0, 1)] [];
      Induce 2 [5] [] [(0, 1); (1, 1); (0, 1); (1, 1); (0, 1)] [([3; 2], [(0, 1); (1, 1)])];
      Shift 2 [5; 1] [4];
      Start 3 [] [1 ·v^ 0 · []];
      Runner 2 [] [] ])) = [false; false; false; true; false].
Proof. reflexivity. Qed.
