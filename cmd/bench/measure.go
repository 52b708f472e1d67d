package main

import (
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A measurement is the best of a command's runs.
type measurement struct {
	cpu, wall time.Duration
	memory    int64 // the peak resident set, in bytes; 0 where the system does not tell
	output    string
}

// measure runs the commands in turns, so that a busy spell of the machine falls on all alike.
func measure(runs int, commands ...[]string) ([]measurement, error) {
	best := make([]measurement, len(commands))
	for run := range max(runs, 1) {
		for i, command := range commands {
			m, err := measureOnce(command)
			if err != nil {
				return nil, err
			}
			if run > 0 {
				m.cpu = min(m.cpu, best[i].cpu)
				m.wall = min(m.wall, best[i].wall)
				m.memory = min(m.memory, best[i].memory)
			}
			best[i] = m
		}
	}
	return best, nil
}

// measureAlike is measure for commands that run the same program, and checks that their outputs agree.
func measureAlike(runs int, commands ...[]string) ([]measurement, error) {
	m, err := measure(runs, commands...)
	for i, other := range m {
		if other.output != m[0].output {
			return nil, fmt.Errorf("%s printed %q, but %s printed %q",
				strings.Join(commands[0], " "), m[0].output, strings.Join(commands[i], " "), other.output)
		}
	}
	return m, err
}

func measureOnce(command []string) (measurement, error) {
	var output head
	var complaints strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &output, &complaints
	started := time.Now()
	if err := cmd.Run(); err != nil {
		return measurement{}, fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &complaints)
	}
	state := cmd.ProcessState
	return measurement{
		cpu:    state.UserTime() + state.SystemTime(),
		wall:   time.Since(started),
		memory: peakMemory(state),
		output: strings.TrimSpace(output.String()),
	}, nil
}

// A head keeps the start of an output, which is all of it except for a trace.
type head struct{ strings.Builder }

func (h *head) Write(p []byte) (int, error) {
	const kept = 1024
	h.Builder.Write(p[:min(len(p), kept-h.Len())])
	return len(p), nil
}

func ratio[N time.Duration | int64](a, b N) float64 { return float64(a) / float64(b) }
