/* All five ops of spec/protocol.md, in C11 with libc alone. To test it:
 *
 *     cc -std=c11 -O2 -o bijection bijection.c
 *     dyckmatrix conform -- ./bijection
 *
 * It follows the forest description. Each x pushes a new vertex on a stack, and each D pops one.
 * The stacks at the peaks are the cycles of the digraph, and the places of the 1's in the rows.
 * Every op reads its input as a word, and prints its output from that word.
 */
#define _POSIX_C_SOURCE 200809L /* for getline */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A growing array of letters, vertices or digits. It is empty when zeroed. */
typedef struct { long long *at; size_t size, room; } List;

static _Noreturn void die(const char *reason) {
    fprintf(stderr, "bijection: %s\n", reason);
    exit(EXIT_FAILURE);
}

static void *allocated(void *memory) {
    if (!memory) die("out of memory");
    return memory;
}

static void push(List *list, long long item) {
    if (list->size == list->room) {
        list->room = 2 * list->room + 8;
        list->at = allocated(realloc(list->at, list->room * sizeof *list->at));
    }
    list->at[list->size++] = item;
}

/* Just enough JSON for a request, whose members come in the order id, op, input. */

static bool take(char **text, const char *token) {
    *text += strspn(*text, " \t\r\n");
    if (strncmp(*text, token, strlen(token)) != 0) return false;
    *text += strlen(token);
    return true;
}

static void expect(char **text, const char *token) {
    if (!take(text, token)) die("a line is not a request");
}

/* Ends the string in place, and leaves its escapes: only a malformed word has any. */
static char *take_string(char **text) {
    expect(text, "\"");
    char *start = *text, *end = start;
    while (*end && *end != '"') end += end[0] == '\\' && end[1] ? 2 : 1;
    *text = end;
    expect(text, "\"");
    *end = '\0';
    return start;
}

static void take_name(char **text, const char *separator, const char *name) {
    if (!take(text, separator) || !take(text, name) || !take(text, ":")) die("a member is missing");
}

/* Steps to item i of an array, or past its end if it has no such item. */
static bool has_item(char **text, size_t i) {
    if (i == 0) expect(text, "[");
    if (take(text, "]")) return false;
    if (i > 0) expect(text, ",");
    return true;
}

/* Each reader fills in the word, and returns NULL or the reason to refuse the input. */

static const char *read_word(char *text, List *word) {
    size_t height = 0;
    for (const char *letter = take_string(&text); *letter; letter++) {
        if (*letter == 'x') height++;
        else if (*letter != 'D') return "the word has a foreign letter";
        else if (height-- == 0) return "a D has no x to match";
        push(word, *letter);
    }
    if (word->size == 0) return "the word is empty";
    return height > 0 ? "an x is never matched" : NULL;
}

/* The row or cycle just read, the vertices of the unmatched x's, and those of all x's so far. */
static List peak, stack, pushed;

/* Pops down to the part that the stack shares with the peak, and pushes the rest. */
static const char *climb(List *word) {
    size_t kept = 0;
    while (kept < stack.size && kept < peak.size && stack.at[kept] == peak.at[kept]) kept++;
    if (kept == peak.size) return "a row or cycle pushes nothing";
    if (kept == stack.size && word->size > 0) return "a row or cycle pops nothing";
    for (; stack.size > kept; stack.size--) push(word, 'D');
    for (size_t j = kept; j < peak.size; j++) {
        push(word, 'x');
        push(&stack, peak.at[j]);
        push(&pushed, peak.at[j]);
    }
    return NULL;
}

static int compare(const void *left, const void *right) {
    long long a = *(const long long *)left, b = *(const long long *)right;
    return (a > b) - (a < b);
}

static const char *read_peaks(char *text, bool is_matrix, List *word) {
    size_t width = 0;
    stack.size = pushed.size = 0;
    for (size_t i = 0; has_item(&text, i); i++) {
        size_t j = 0;
        for (peak.size = 0; has_item(&text, j); j++) {
            long long item = strtoll(text, &text, 10);
            if (!is_matrix) push(&peak, item);
            else if (item == 1) push(&peak, (long long)j);
            else if (item != 0) return "an entry is neither 0 nor 1";
        }
        if (is_matrix && i > 0 && j != width) return "the rows differ in length";
        width = j;
        const char *refusal = climb(word);
        if (refusal) return refusal;
    }
    if (word->size == 0) return "there is no row or cycle";
    for (; stack.size > 0; stack.size--) push(word, 'D');

    /* Sorted, the vertices of a digraph rise if they differ. Columns must rise as they come. */
    if (!is_matrix) qsort(pushed.at, pushed.size, sizeof *pushed.at, compare);
    for (size_t j = 1; j < pushed.size; j++)
        if (pushed.at[j - 1] >= pushed.at[j])
            return is_matrix ? "a column is pushed out of turn" : "a vertex is pushed twice";
    return is_matrix && pushed.size < width ? "a column is never pushed" : NULL;
}

static const char *read_matrix(char *text, List *word) { return read_peaks(text, true, word); }
static const char *read_digraph(char *text, List *word) { return read_peaks(text, false, word); }

/* Each printer takes a Dyck word that is not empty. */

static void print_word(const List *word) {
    putchar('"');
    for (size_t i = 0; i < word->size; i++) putchar((int)word->at[i]);
    putchar('"');
}

static void print_peaks(const List *word, bool as_matrix) {
    stack.size = 0;
    long long columns = 0;
    char *row = allocated(malloc(word->size)); /* "0,0,0,": column j is at byte 2j - 2 */
    for (size_t i = 0; i < word->size; i++) row[i] = i % 2 ? ',' : '0';
    for (size_t i = 0, peaks = 0; i < word->size; i++) {
        if (word->at[i] == 'x') {
            push(&stack, ++columns);
            row[2 * columns - 2] = '1';
            continue;
        }
        if (word->at[i - 1] == 'x') {
            fputs(peaks++ ? "],[" : "[[", stdout);
            if (as_matrix) fwrite(row, 1, word->size - 1, stdout);
            else for (size_t j = 0; j < stack.size; j++) printf(j ? ",%lld" : "%lld", stack.at[j]);
        }
        row[2 * stack.at[--stack.size] - 2] = '0';
    }
    fputs("]]", stdout);
    free(row);
}

static void print_matrix(const List *word) { print_peaks(word, true); }
static void print_digraph(const List *word) { print_peaks(word, false); }

/* A big number is a list of digits in this base, lowest first. Zero is the empty list. The base is
 * small so that the tests reach long carries. With 10^9, those need a semilength of over 44,000. */
enum { BASE = 10000 };

static void add_multiple(List *sum, long long factor, const List *term) {
    long long carry = 0;
    for (size_t i = 0; i < term->size || carry > 0; i++) {
        if (i == sum->size) push(sum, 0);
        carry += sum->at[i] + (i < term->size ? factor * term->at[i] : 0);
        sum->at[i] = carry % BASE;
        carry /= BASE;
    }
}

/* A prefix of height h equals the sum of c[k] x^(k+h) D^k. A further D raises each k by 1.
 * A further x moves to the left by Dx = xD + 1, which gives D^k x = x D^k + k D^(k-1). */
static void print_stirling(const List *word) {
    size_t n = word->size / 2, degree = 0;
    List *numbers = allocated(calloc(n + 1, sizeof *numbers));
    List *c = numbers + n; /* each D moves c back one place, so it ends at the start */
    push(&c[0], 1);
    for (size_t i = 0; i < word->size; i++) {
        if (word->at[i] == 'D') c--, degree++;
        else for (size_t k = 1; k <= degree; k++) add_multiple(&c[k - 1], (long long)k, &c[k]);
    }
    for (size_t k = 0; k <= n; k++) {
        size_t i = c[k].size;
        printf("%c\"%lld", k ? ',' : '[', i > 0 ? c[k].at[--i] : 0);
        while (i > 0) printf("%04lld", c[k].at[--i]);
        putchar('"');
        free(c[k].at);
    }
    putchar(']');
    free(numbers);
}

static const struct Op {
    const char *name;
    const char *(*read)(char *text, List *word);
    void (*print)(const List *word);
} ops[] = {
    {"word_to_matrix", read_word, print_matrix},
    {"matrix_to_word", read_matrix, print_word},
    {"matrix_to_digraph", read_matrix, print_digraph},
    {"digraph_to_matrix", read_digraph, print_matrix},
    {"stirling", read_word, print_stirling},
    {NULL, NULL, NULL},
};

static void reply(char *text) {
    take_name(&text, "{", "\"id\"");
    const char *id = take_string(&text);
    take_name(&text, ",", "\"op\"");
    const char *name = take_string(&text);
    take_name(&text, ",", "\"input\"");
    const struct Op *op = ops;
    while (op->name && strcmp(op->name, name) != 0) op++;

    List word = {0};
    const char *refusal = op->name ? op->read(text, &word) : NULL;
    printf("{\"id\":\"%s\",", id);
    if (!op->name) fputs("\"unsupported\":true", stdout);
    else if (refusal) printf("\"error\":\"%s\"", refusal);
    else fputs("\"output\":", stdout), op->print(&word);
    puts("}");
    free(word.at);
}

int main(void) {
    char *line = NULL;
    size_t room = 0;
    while (getline(&line, &room, stdin) > 0) reply(line);
    free(line);
    if (!feof(stdin) || fflush(stdout) != 0 || ferror(stdout)) die("cannot read or write");
    return EXIT_SUCCESS;
}
