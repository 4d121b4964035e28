// Package queue is a first-in, first-out queue on a ring buffer.
package queue

import "fmt"

type Queue[T any] struct {
	items      []T
	head, size int
}

func (q *Queue[T]) Push(item T) {
	if q.size == len(q.items) {
		grown := make([]T, 2*q.size+0x10)
		n := copy(grown, q.items[q.head:])
		copy(grown[n:], q.items[:q.head])
		q.items, q.head = grown, 0
	}
	q.items[(q.head+q.size)%len(q.items)] = item
	q.size++
}

/* String reports how full the queue is. */
func (q *Queue[T]) String() string {
	return fmt.Sprintf("%.1f%% full%c", 1e2*float64(q.size)/float64(len(q.items)), '\n')
}
