<?php

declare( strict_types = 1 );

namespace Broadsheet\Comments;

use Broadsheet\Admin\Screen;
use Broadsheet\Json;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Site;
use WP_Comment;
use WP_Error;
use WP_Post;

/**
 * One email's threads, for the current user. They are WordPress's comments, with a type and a status of their own.
 */
final class Comments {
	public const TYPE       = 'broadsheet_note';
	public const MAX_LENGTH = 5000;

	private const META_KEY = '_broadsheet_thread';
	private const VERSION  = 1;

	private readonly Permissions $permissions;

	public function __construct( private readonly WP_Post $email ) {
		$this->permissions = Permissions::current( $email->ID );
	}

	public static function are_read( Permissions $permissions ): bool {
		return $permissions->reads( 'manageOwnComments' ) || $permissions->reads( 'manageAllComments' );
	}

	public static function are_written( Permissions $permissions ): bool {
		return $permissions->writes( 'manageOwnComments' ) || $permissions->writes( 'manageAllComments' );
	}

	/**
	 * @return list<array<string, mixed>> The oldest first.
	 */
	public function threads(): array {
		$all     = $this->all();
		$threads = array();
		foreach ( $all as $comment ) {
			$threads[ (int) $comment->comment_parent ?: (int) $comment->comment_ID ][] = $this->describe( $comment );
		}
		$thread = static fn ( int $id, array $comments ): array => compact( 'id', 'comments' ) + self::state( $id );
		return array_map( $thread, array_keys( $threads ), $threads );
	}

	/**
	 * @param int               $thread The first comment's ID, for a reply.
	 * @param array<mixed>|null $anchor What the editor finds its block by.
	 * @return true|WP_Error
	 */
	public function add( string $text, int $thread, ?array $anchor ): bool|WP_Error {
		if ( $thread && '0' !== ( $this->all()[ $thread ]->comment_parent ?? null ) ) {
			return self::missing();
		}
		$id = wp_insert_comment(
			array(
				'comment_post_ID'  => $this->email->ID,
				'comment_parent'   => $thread,
				'comment_type'     => self::TYPE,
				'comment_approved' => self::TYPE,
				'comment_content'  => wp_slash( self::encode( $text ) ),
				'user_id'          => get_current_user_id(),
			)
		);
		if ( ! $id ) {
			return new WP_Error( 'broadsheet_not_stored', __( 'The database did not take the comment.', 'broadsheet' ), array( 'status' => 500 ) );
		}
		self::set_state( $thread ?: $id, $thread ? array( 'resolvedBy' => 0 ) : compact( 'anchor' ) );
		return true;
	}

	/**
	 * Anyone who takes part may resolve a thread, as it is mostly another who has dealt with it.
	 *
	 * @return true|WP_Error
	 */
	public function change( int $id, ?string $text, ?bool $is_resolved ): bool|WP_Error {
		$comment = $this->find( $id, null !== $text );
		if ( $comment instanceof WP_Error ) {
			return $comment;
		}
		if ( null !== $text ) {
			self::write( $comment, $text );
		}
		if ( null !== $is_resolved ) {
			self::set_state( (int) $comment->comment_parent ?: $id, array( 'resolvedBy' => $is_resolved ? get_current_user_id() : 0 ) );
		}
		return true;
	}

	/**
	 * A first comment that has replies is emptied, and they stay. The thread goes with its last words.
	 *
	 * @return true|WP_Error
	 */
	public function delete( int $id ): bool|WP_Error {
		$comment = $this->find( $id, true );
		if ( $comment instanceof WP_Error ) {
			return $comment;
		}
		$first = (int) $comment->comment_parent ?: $id;
		$first === $id ? self::write( $comment, '' ) : wp_delete_comment( $id, true );
		if ( ! array_filter( $this->all(), static fn ( WP_Comment $other ): bool => '' !== $other->comment_content && in_array( (string) $first, array( $other->comment_ID, $other->comment_parent ), true ) ) ) {
			wp_delete_comment( $first, true );
		}
		return true;
	}

	/**
	 * @param array<mixed> $anchors By thread, as the blocks stand after a save.
	 */
	public function move( array $anchors ): void {
		foreach ( array_intersect_key( $anchors, $this->all() ) as $id => $anchor ) {
			self::set_state( (int) $id, compact( 'anchor' ) );
		}
	}

	private function find( int $id, bool $is_change ): WP_Comment|WP_Error {
		$comment = $this->all()[ $id ] ?? self::missing();
		return $comment instanceof WP_Comment && $is_change && ! $this->may_change( $comment ) ? new WP_Error( 'broadsheet_forbidden', __( 'That comment is someone else’s.', 'broadsheet' ), array( 'status' => 403 ) ) : $comment;
	}

	private function may_change( WP_Comment $comment ): bool {
		return $this->permissions->writes( 'manageAllComments' ) || ( $this->permissions->writes( 'manageOwnComments' ) && get_current_user_id() === (int) $comment->user_id );
	}

	/**
	 * @return array<WP_Comment> By ID.
	 */
	private function all(): array {
		$query = array(
			'post_id'  => $this->email->ID,
			'type'     => self::TYPE,
			'status'   => self::TYPE,
			// No route passes this on, so only we get them.
			self::TYPE => true,
			'orderby'  => 'comment_ID',
			'order'    => 'ASC',
		);
		return array_column( array_filter( Json::items( get_comments( $query ) ), static fn ( mixed $comment ): bool => $comment instanceof WP_Comment ), null, 'comment_ID' );
	}

	/**
	 * @return array<string, mixed>
	 */
	private function describe( WP_Comment $comment ): array {
		return array(
			'id'        => (int) $comment->comment_ID,
			'text'      => htmlspecialchars_decode( mb_decode_numericentity( $comment->comment_content, array( 0x10000, 0x10FFFF, 0, 0x1FFFFF ), 'UTF-8' ), ENT_NOQUOTES ),
			'author'    => Site::user_name( (int) $comment->user_id ),
			'date'      => Screen::date( (int) strtotime( "$comment->comment_date_gmt UTC" ) ),
			'canChange' => $this->may_change( $comment ),
		);
	}

	/**
	 * As HTML, which is what any other reader of the table expects, and which a three-byte table can hold.
	 */
	private static function encode( string $text ): string {
		return mb_encode_numericentity( htmlspecialchars( trim( $text ), ENT_NOQUOTES | ENT_SUBSTITUTE ), array( 0x10000, 0x10FFFF, 0, 0x1FFFFF ), 'UTF-8' );
	}

	private static function write( WP_Comment $comment, string $text ): void {
		// Past the filters for visitors' HTML, as this has none.
		$as_typed = static fn ( array $data ): array => array( 'comment_content' => self::encode( $text ) ) + $data;
		add_filter( 'wp_update_comment_data', $as_typed );
		wp_update_comment( array( 'comment_ID' => (int) $comment->comment_ID ) );
		remove_filter( 'wp_update_comment_data', $as_typed );
	}

	/**
	 * @return array{anchor: mixed, isResolved: bool}
	 */
	private static function state( int $thread ): array {
		$stored = json_decode( Json::text( get_comment_meta( $thread, self::META_KEY, true ) ), true );
		return array( 'anchor' => Json::pick( $stored, 'anchor' ) ) + array( 'isResolved' => Json::number( $stored, 'resolvedBy' ) > 0 );
	}

	/**
	 * @param array<string, mixed> $changes Its anchor, or who resolved it.
	 */
	private static function set_state( int $thread, array $changes ): void {
		$stored = Json::items( json_decode( Json::text( get_comment_meta( $thread, self::META_KEY, true ) ), true ) );
		update_comment_meta( $thread, self::META_KEY, wp_slash( Json::encode( array( 'version' => self::VERSION ) + $changes + $stored ) ) );
	}

	private static function missing(): WP_Error {
		return new WP_Error( 'broadsheet_not_found', __( 'That comment has been deleted.', 'broadsheet' ), array( 'status' => 404 ) );
	}
}
