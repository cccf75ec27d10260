/** Single faults put into a design on purpose, to measure whether tests notice a broken chip. */
package dev.comseg.mutants;
