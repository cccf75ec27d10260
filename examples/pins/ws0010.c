/*
 * Firmware for a WS0010 on four data lines, built for the host. It polls the busy flag of the
 * simulated chip. Its arguments are the command to start:
 *
 *   cc -o driver ws0010.c
 *   ./driver comseg pins --chip ws0010 --bus 6800-4 --vcd ws0010.vcd
 */
#define _POSIX_C_SOURCE 200809L

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* The link to comseg: two pipes. */

static FILE *steps, *answers;

static void start(char **command) {
  int down[2], up[2];
  pid_t child;
  if (pipe(down) || pipe(up) || (child = fork()) < 0) {
    perror("ws0010");
    exit(2);
  }
  if (child == 0) {
    dup2(down[0], STDIN_FILENO);
    dup2(up[1], STDOUT_FILENO);
    close(down[1]);
    close(up[0]);
    execvp(command[0], command);
    perror(command[0]);
    _exit(2);
  }
  close(down[0]);
  close(up[1]);
  signal(SIGPIPE, SIG_IGN);
  steps = fdopen(down[1], "w");
  answers = fdopen(up[0], "r");
}

/* Ends the run, passes on what follows the answers, and returns comseg's exit status. */
static int finish(void) {
  int status;
  fclose(steps);
  for (int c; (c = getc(answers)) != EOF;) putchar(c);
  wait(&status);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}

/* Sends one line, and returns the values in its answer. */
static const char *step(const char *format, ...) {
  static char answer[1024];
  va_list arguments;
  va_start(arguments, format);
  vfprintf(steps, format, arguments);
  va_end(arguments);
  fputc('\n', steps);
  fflush(steps);
  if (!fgets(answer, sizeof answer, answers)) exit(finish()); /* comseg has said why */
  answer[strcspn(answer, "\n")] = '\0';
  return answer + strcspn(answer, " ");
}

/* The port layer. On a microcontroller, these five are GPIO and timer calls. */

static void set_pin(const char *pin, int level) { step("pin %s %d", pin, level); }
static void drive_data(int nibble) { step("pin db %X0", nibble); }
static void release_data(void) { step("pin db z"); }
static int read_data(void) { return (int)strtol(step("get db"), NULL, 16) >> 4; }
static void delay_ns(long ns) { step("wait %ldns", ns); }

/* The driver. */

enum { INSTRUCTION, DATA };
enum { CLEAR = 0x01, HOME = 0x02, INCREMENT = 0x06, DISPLAY_ON = 0x0C, FOUR_BITS_TWO_LINES = 0x28 };
enum { BUSY_FLAG = 0x80, NIBBLE = 0x0F };

static int strobe(int reading) {
  delay_ns(50);
  set_pin("E", 1);
  delay_ns(300);
  int nibble = reading ? read_data() : 0;
  set_pin("E", 0);
  delay_ns(300);
  return nibble;
}

static int is_busy(void) {
  release_data();
  set_pin("RS", INSTRUCTION);
  set_pin("RW", 1);
  int status = strobe(1) << 4;
  status |= strobe(1); /* without the second nibble the chip would fall out of step */
  return status & BUSY_FLAG;
}

static void write_nibble(int rs, int nibble) {
  set_pin("RS", rs);
  set_pin("RW", 0);
  drive_data(nibble);
  strobe(0);
}

/* Returns how many polls found the chip busy. */
static int write_byte(int rs, int byte) {
  int polls = 0;
  write_nibble(rs, byte >> 4);
  write_nibble(rs, byte & NIBBLE);
  for (; is_busy(); polls++) delay_ns(1000000);
  return polls;
}

int main(int argc, char **argv) {
  if (argc < 2) {
    fprintf(stderr, "usage: %s comseg pins --chip ws0010 --bus 6800-4\n", argv[0]);
    return 2;
  }
  start(argv + 1);

  delay_ns(500000000);
  write_nibble(INSTRUCTION, FOUR_BITS_TWO_LINES >> 4);
  write_byte(INSTRUCTION, FOUR_BITS_TWO_LINES);
  write_byte(INSTRUCTION, DISPLAY_ON);
  int polls = write_byte(INSTRUCTION, CLEAR);
  write_byte(INSTRUCTION, HOME);
  write_byte(INSTRUCTION, INCREMENT);
  for (const char *c = "Hello from C"; *c; c++) write_byte(DATA, *c);

  printf("Clear Display was busy for %d polls\n", polls);
  printf("Row 1 shows%s\n", step("get row 1"));
  fflush(stdout);
  return finish();
}
