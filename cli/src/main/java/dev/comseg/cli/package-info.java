/** One class for each subcommand, and one for each group of options that several share. */
package dev.comseg.cli;
