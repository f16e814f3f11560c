// Ssh serves the palette program to SSH clients on this machine, with a Screen
// for each. It asks for no password, and makes a new host key at each start.
// A client that stops reading holds up nobody else, and is dropped after a while.
// When the server is full, a newcomer gets the place of an idle client, or is told.
package main

import (
	"context"
	"crypto/ed25519"
	"flag"
	"fmt"
	"log"
	"net"
	"time"

	"golang.org/x/crypto/ssh"
)

const (
	maxClients  = 64
	idleLimit   = 30 * time.Second
	setupTime   = 10 * time.Second // for a client to open its first session
	partingTime = 10 * time.Second // for a client to learn why it has to go
	stallLimit  = time.Minute
)

func main() {
	port := flag.Uint("port", 2222, "the port on 127.0.0.1, or 0 for any that is free")
	flag.Parse()
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", *port))
	if err != nil {
		log.Fatal(err)
	}
	log.Printf("connect with: ssh -p %d -o NoHostAuthenticationForLocalhost=yes 127.0.0.1", listener.Addr().(*net.TCPAddr).Port)
	log.Fatal(serve(listener, newRoom(maxClients, idleLimit), stallPolicy{limit: stallLimit, act: drop}))
}

func serve(listener net.Listener, clients *room, stalls stallPolicy) error {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return err
	}
	signer, err := ssh.NewSignerFromKey(key)
	if err != nil {
		return err
	}
	config := &ssh.ServerConfig{NoClientAuth: true}
	config.AddHostKey(signer)

	// Telling a client that it has no seat takes a connection too.
	connections := make(chan struct{}, 2*clients.size)
	for {
		conn, err := listener.Accept()
		if err != nil {
			return err
		}
		if len(connections) == cap(connections) {
			fmt.Fprintf(conn, "%v\r\n", errFull) // SSH allows text before its greeting, and ssh -v shows it
			conn.Close()
			continue
		}
		connections <- struct{}{}
		place := clients.enter()
		go func() {
			defer func() { <-connections }()
			defer conn.Close()
			defer place.leave()
			if err := serveClient(conn, config, place, stalls); err != nil {
				log.Printf("%v: %q", conn.RemoteAddr(), err)
			}
		}()
	}
}

// serveClient runs one session at a time, so that a client cannot open screens without end.
func serveClient(conn net.Conn, config *ssh.ServerConfig, place *seat, stalls stallPolicy) error {
	hangUp := func() { conn.Close() }
	context.AfterFunc(place.held, func() { time.AfterFunc(partingTime, hangUp) })
	setup := time.AfterFunc(setupTime, hangUp)
	defer setup.Stop()
	_, offers, requests, err := ssh.NewServerConn(conn, config)
	if err != nil {
		return err
	}
	go ssh.DiscardRequests(requests)
	free := make(chan struct{}, 1)
	free <- struct{}{}
	for offer := range offers {
		if offer.ChannelType() != "session" || len(free) == 0 {
			_ = offer.Reject(ssh.Prohibited, "this server runs one session for each connection") // if it fails, offers ends
			continue
		}
		channel, requests, err := offer.Accept()
		if err != nil {
			return err
		}
		setup.Stop()
		<-free
		go func() {
			s := &session{channel: channel, seat: place, output: stalls.watch(channel, conn)}
			s.serve(requests)
			free <- struct{}{}
		}()
	}
	return nil
}
