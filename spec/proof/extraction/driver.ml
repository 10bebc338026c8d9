(* Reads a request from each line, hands its input to the op that it names, and
   writes the reply. It reads and writes JSON, and judges no input. *)

let ops =
  match Sys.argv with
  | [| _ |] ->
      [ ("word_to_matrix", Proved.word_to_matrix);
        ("matrix_to_word", Proved.matrix_to_word);
        ("matrix_to_digraph", Proved.matrix_to_digraph);
        ("digraph_to_matrix", Proved.digraph_to_matrix);
        ("stirling", Proved.stirling) ]
  | [| _; "--conditions" |] ->
      [ ("word", Proved.word_conditions);
        ("matrix", Proved.matrix_conditions);
        ("digraph", Proved.digraph_conditions) ]
  | _ -> prerr_endline "usage: oracle [--conditions] < requests"; exit 2

(* Reading *)

exception No_request

type cursor = { line : string; mutable at : int }

let peek c = if c.at < String.length c.line then c.line.[c.at] else '\n'
let next c = let char = peek c in c.at <- c.at + 1; char
let since start c = String.sub c.line start (c.at - start)
let skip chars c = while String.contains chars (peek c) do c.at <- c.at + 1 done
let spaces = skip " \t\r"
let accept chars c = String.contains chars (peek c) && (c.at <- c.at + 1; true)
let expect chars c = if not (accept chars c) then raise No_request

let escape c =
  match next c with
  | ('"' | '\\' | '/') as char -> Char.code char
  | 'b' -> 8 | 't' -> 9 | 'n' -> 10 | 'f' -> 12 | 'r' -> 13
  | 'u' ->
      let start = c.at in
      for _ = 1 to 4 do expect "0123456789abcdefABCDEF" c done;
      int_of_string ("0x" ^ since start c)
  | _ -> raise No_request

(* A character outside ASCII gives one or more codes, all above 127. *)
let text c =
  let rec more codes =
    match next c with
    | '"' -> List.rev codes
    | '\\' -> more (Z.of_int (escape c) :: codes)
    | char when char < ' ' -> raise No_request
    | char -> more (Z.of_int (Char.code char) :: codes)
  in
  expect "\"" c;
  more []

let number c =
  let digits () = expect "0123456789" c; skip "0123456789" c in
  let start = c.at in
  ignore (accept "-" c);
  if not (accept "0" c) then digits ();
  let integer = since start c in
  if accept "." c then digits ();
  if accept "eE" c then (ignore (accept "+-" c); digits ());
  if since start c = integer then Proved.Number (Z.of_string integer) else Proved.Other

let literal name c = String.iter (fun char -> expect (String.make 1 char) c) name; Proved.Other

let sequence opening item closing c =
  let rec more items =
    let items = item c :: items in
    spaces c;
    if accept "," c then (spaces c; more items) else (expect closing c; List.rev items)
  in
  expect opening c;
  spaces c;
  if accept closing c then [] else more []

let rec value c =
  match peek c with
  | '"' -> Proved.Text (text c)
  | '[' -> Proved.Array (sequence "[" value "]" c)
  | '{' -> ignore (members c); Proved.Other
  | 't' -> literal "true" c
  | 'f' -> literal "false" c
  | 'n' -> literal "null" c
  | _ -> number c

(* Each member's name, with its value, both read and as written. *)
and members c =
  let member c =
    let name = text c in
    spaces c; expect ":" c; spaces c;
    let start = c.at in
    let found = value c in
    (name, (found, since start c))
  in
  sequence "{" member "}" c

let codes name = List.init (String.length name) (fun i -> Z.of_int (Char.code name.[i]))

(* Writing *)

let rec write = function
  | Proved.Number n -> print_string (Z.to_string n)
  | Proved.Digits n -> Printf.printf "\"%s\"" (Z.to_string n)
  | Proved.Text codes ->
      print_char '"';
      List.iter (fun code -> print_char (Char.chr (Z.to_int code))) codes;
      print_char '"'
  | Proved.Array items ->
      print_char '[';
      List.iteri (fun i item -> if i > 0 then print_char ','; write item) items;
      print_char ']'
  | Proved.Other -> print_string "null"

(* The id, as it was written, then the op and the input. *)
let request c =
  let found = members c in
  spaces c;
  if c.at < String.length c.line then raise No_request;
  let member name = try List.assoc (codes name) found with Not_found -> raise No_request in
  (snd (member "id"), fst (member "op"), fst (member "input"))

let reply c =
  (match request c with
   | exception No_request -> print_string {|{"id":null,"error":"this line is no request"|}
   | id, op, input -> (
       Printf.printf {|{"id":%s,|} id;
       match List.find_opt (fun (name, _) -> op = Proved.Text (codes name)) ops with
       | None -> print_string {|"unsupported":true|}
       | Some (_, run) -> (
           match run input with
           | None -> print_string {|"error":"the input is malformed, or not in the bijection"|}
           | Some output -> print_string {|"output":|}; write output)));
  print_endline "}"

let () =
  try
    while true do
      let c = { line = read_line (); at = 0 } in
      spaces c;
      if c.at < String.length c.line then reply c
    done
  with End_of_file -> ()
